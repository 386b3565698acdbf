"""The same key gives the same change, whatever happens between the calls."""

from decimal import Decimal
from functools import partial

import pytest

from finance_portal.api.models import Key
from finance_portal.audit.models import Entry
from finance_portal.changes import sending
from finance_portal.changes.models import Change
from finance_portal.sandbox import Fault
from finance_portal.users.models import User
from tests.support.actions import in_parallel, limit, our_writes, work
from tests.support.api import caller, ok, problem
from tests.support.outages import lose_redis
from tests.support.rules import rule


def test_a_retry_gets_the_same_change(erp, shop, world):
    first, again = (erp.funds(shop.balance, "12.50", key="pay-1") for _ in range(2))

    assert ok(first) == ok(again) == ok(erp.get(first["Location"].removeprefix("/api/v1")))
    assert (first.json()["state"], first.json()["amount"]) == ("applied", "12.50")
    assert (first["Idempotent-Replayed"], again["Idempotent-Replayed"]) == ("false", "true")
    assert (len(our_writes(world)), shop.balance.deposited) == (1, Decimal("1012.50"))


def test_a_write_needs_a_usable_key(erp, shop):
    path = f"/balances/{shop.balance.id}/funds"
    without = erp.call("POST", path, "{}")
    unusable = [erp.funds(shop.balance, key=key) for key in ("", " ", '""', "k" * 256, "clé")]

    for response in (without, *unusable, erp.post("/changes/FP-X/cancel", key="")):
        assert problem(response) == (400, "key_required", "Idempotency-Key")
    assert not Change.objects.exists()
    assert ok(erp.funds(shop.balance, key="k" * 255))["state"] == "applied"


def test_another_spelling_is_the_same_request(erp, shop):
    path = f"/balances/{shop.balance.id}/funds"
    first = ok(erp.post(path, '{"amount":"100","memo":"Café"}', key="k"))

    for body in (
        '{ "memo": "Caf\\u00e9",\n "amount": "100.00" }',
        '{"amount":"0100.0","memo":" Café ","po_number":"","effective_on":null,"accept":[]}',
    ):
        assert ok(erp.post(path, body, key='"k"')) == first
    assert Change.objects.get().params["amount"] == "100"


def test_a_key_is_refused_for_anything_else(erp, shop, world):
    reference = ok(erp.funds(shop.balance, key="k"))["reference"]

    for response in (
        erp.funds(shop.balance, "6", key="k"),
        erp.funds(shop.balance, key="k", memo="Other"),
        erp.funds(shop.second, key="k"),
        erp.post(f"/balances/{shop.balance.id}/edits", {"memo": "x"}, key="k"),
        erp.post(f"/changes/{reference}/cancel", key="k"),
    ):
        assert problem(response) == (422, "key_reused", "Idempotency-Key")
        assert response.json()["reference"] == reference
    assert len(our_writes(world)) == 1


def test_clearing_a_value_is_not_the_same_as_leaving_it_out(erp, shop):
    path = f"/balances/{shop.balance.id}/edits"
    ok(erp.post(path, {"memo": "x"}, key="k"))

    assert problem(erp.post(path, {"memo": "x", "po_number": None}, key="k"))[1] == "key_reused"


def test_a_key_belongs_to_its_user_and_outlasts_tokens_and_time(erp, shop, make_user, clock):
    first = ok(erp.funds(shop.balance, key="k"))
    other = ok(caller(make_user("olga")).funds(shop.balance, key="k"))
    clock(days=4000)

    assert other["reference"] != first["reference"]
    assert ok(caller(erp.token.user, "Next").funds(shop.balance, key="k")) == first


def test_in_parallel_it_is_made_once(erp, shop, world):
    replies = in_parallel(*[partial(erp.funds, shop.balance, key="k")] * 6)

    assert {ok(each)["reference"] for each in replies} == {Change.objects.get().reference}
    assert [each["Idempotent-Replayed"] for each in replies].count("false") == 1
    assert len(our_writes(world)) == 1


def test_in_parallel_with_two_bodies_one_wins(erp, shop, world):
    replies = in_parallel(*(partial(erp.funds, shop.balance, a, key="k") for a in ("5", "6")))

    assert sorted(each.status_code for each in replies) == [200, 422]
    assert len(our_writes(world)) == 1


@pytest.mark.parametrize(("owner", "step"), [(Key, "save"), (sending, "dispatch")])
def test_a_retry_finishes_what_a_crash_interrupted(erp, shop, world, monkeypatch, owner, step):
    with monkeypatch.context() as patch:
        patch.setattr(owner, step, lambda *arguments, **options: 1 / 0)
        crashed = erp.funds(shop.balance, key="k")

    assert problem(crashed) == (500, "server_error", None)
    assert Change.objects.count() == Key.objects.count() == (step == "dispatch")
    assert ok(erp.funds(shop.balance, key="k"))["state"] == "applied"
    assert len(our_writes(world)) == 1


def test_a_retry_never_sends_an_unconfirmed_change_again(erp, shop, sandbox, settings, clock):
    lose_redis(settings)
    sandbox.faults.add("add_funds", Fault.REPLY_LOST)

    states = [ok(erp.funds(shop.balance, key="k"))["state"] for _ in range(2)]
    clock(minutes=1)
    work()

    assert states == ["unconfirmed"] * 2
    assert ok(erp.funds(shop.balance, key="k"))["state"] == "applied"
    assert shop.balance.deposited == 1005


def test_a_retry_is_answered_though_it_would_now_be_refused(erp, shop, settings):
    first = ok(erp.funds(shop.second, "-500", key="k"))
    assert problem(erp.funds(shop.second, "-500")) == (422, "refused", "amount")
    User.objects.update(role="viewer")
    settings.PORTAL_READ_ONLY = True

    assert ok(erp.funds(shop.second, "-500", key="k")) == first


def test_after_losing_the_account_a_retry_learns_only_the_state(erp, shop, operator):
    reference = ok(erp.funds(shop.balance, key="k"))["reference"]
    limit(operator, shop.other_account)

    again = ok(erp.funds(shop.balance, key="k"))

    assert {key: value for key, value in again.items() if value} == {
        "reference": reference,
        "state": "applied",
        "note": "You no longer have access to its account.",
    }
    assert problem(erp.funds(shop.balance))[:2] == (404, "not_found")


def test_a_refusal_is_audited_and_leaves_the_key_free(erp, shop, settings):
    settings.PORTAL_READ_ONLY = True
    assert problem(erp.funds(shop.balance, key="k"))[:2] == (409, "portal_read_only")
    settings.PORTAL_READ_ONLY = False
    assert problem(erp.funds(shop.balance, "5.001", key="k")) == (422, "refused", "amount")

    assert Entry.objects.filter(action="change.refused").count() == 2
    assert ok(erp.funds(shop.balance, key="k"))["state"] == "applied"


def test_a_change_that_criteo_refused_keeps_its_key(erp, shop, sandbox):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN)

    first, again = (ok(erp.funds(shop.balance, key="k")) for _ in range(2))

    assert (first, first["state"], shop.balance.deposited) == (again, "refused", 1000)


def test_cancelling_is_a_write_like_any_other(erp, shop, make_user):
    rule(1)
    reference = ok(erp.funds(shop.balance, key="ask"))["reference"]
    path = f"/changes/{reference}/cancel"
    assert problem(caller(make_user("olga")).post(path))[:2] == (403, "forbidden")

    first, again = (ok(erp.post(path, key="stop")) for _ in range(2))
    late = erp.post(path)

    assert (first, first["state"]) == (again, "cancelled")
    assert (problem(late)[:2], late.json()["state"]) == ((409, "too_late"), "cancelled")
    assert ok(erp.funds(shop.balance, key="ask")) == first
