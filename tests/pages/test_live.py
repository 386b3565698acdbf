"""The question that an open page asks, to know whether to read itself again."""

from datetime import timedelta

import pytest
from django.utils import timezone

from finance_portal.changes import claims
from finance_portal.changes.models import ApprovalRule
from tests.support.actions import approve, funds, limit, submit, work

POLL = {"HX-Request": "true", "HX-Target": "live"}


@pytest.fixture
def watch(signed_in):
    def start(user):
        client, seen = signed_in(user), {}

        def ask(**query):
            answer = client.get("/pulse/", seen | query, headers=POLL).json()
            seen["seen"] = answer["version"]
            return answer

        return ask

    return start


def test_it_tells_of_each_step_once(shop, operator, approver, watch):
    ApprovalRule.objects.create()
    ask = watch(operator)
    ask()
    batch = submit(operator, funds(shop.balance, 5))
    taken = []

    def take():
        taken.append(claims.Claim.take())

    def release():
        taken[0].release(taken[0].changes)

    for step in (lambda: None, lambda: approve(approver, batch), take, release, work):
        step()
        assert [ask()["changed"], ask()["changed"]] == [True, False]


def test_a_page_first_asks_by_its_time(shop, operator, watch, clock):
    submit(operator, funds(shop.balance, 5))
    work()
    before = timezone.now() - timedelta(seconds=1)
    clock(minutes=5)

    assert watch(operator)(since=before.isoformat())["changed"]
    assert not watch(operator)(since=timezone.now().isoformat())["changed"]
    assert watch(operator)(since="\x00soon")["changed"]


def test_the_counts_are_the_users_own(shop, operator, approver, admin, watch):
    ApprovalRule.objects.create()
    limit(admin, shop.other_account)
    submit(operator, funds(shop.balance, 5))

    counts = [watch(user)()["counts"] for user in (approver, operator, admin)]

    assert counts == [{"/approvals/": 1}, {}, {}]


def test_polling_lets_a_session_end(shop, viewer, signed_in, clock, settings):
    settings.PORTAL_IDLE_MINUTES = 30
    client = signed_in(viewer)
    clock(minutes=20)
    for path in ("/pulse/", "/balances/"):
        assert "HX-Redirect" not in client.get(path, headers=POLL)

    clock(minutes=11)

    assert client.get("/pulse/", headers=POLL)["HX-Redirect"].startswith("/auth/login/")


def test_a_poll_leaves_a_message_for_the_next_page(shop, operator, signed_in):
    client = signed_in(operator)
    client.post("/outside-changes/acknowledge/")

    assert "Choose at least one" not in client.get("/", headers=POLL).text
    assert "Choose at least one" in client.get("/").text
