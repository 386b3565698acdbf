import re
from decimal import Decimal

import pytest
from django.utils.html import strip_tags

from balances.kinds import transfer
from finance_portal.changes import approving, sending
from finance_portal.changes.models import Change
from finance_portal.sandbox import Fault
from tests.support.actions import approve, funds, limit, make, mirrored, submit, work
from tests.support.proposals import create
from tests.support.rules import rule
from tests.uploads.files import upload


@pytest.fixture
def april(shop, approver, signed_in):
    rule(100)
    return signed_in(approver)


def words(response):
    return " ".join(strip_tags(response.text.replace("><", "> <")).split())


def choice(batch):
    return f"{batch.pk}:{approving.pending(batch).seal}"


def states():
    return list(Change.objects.order_by("pk").values_list("state", flat=True))


def test_the_row_that_needs_approval_comes_first_and_the_total_is_honest(april, shop, operator):
    rows = [create(shop.account, f"Plan {n}", n) for n in (10, 20, 30, 1, 2, None)]
    batch = submit(operator, *rows, title="Six new balances")

    card = words(april.get("/approvals/"))

    assert re.findall(r"Plan (\w+) of Alder", card) == ["None", "30", "20", "10"]
    assert "Of the 2 not shown, none would need approval" in card
    for page in (card, words(april.get(batch.get_absolute_url()))):
        assert "USD to add Unlimited" in page
        assert "$63.00 in the others" in page
        assert "“Any movement of money above $100.00: one to approve”. Spend on an uncapped" in page


def test_so_is_the_preview_of_a_sheet(shop, operator, signed_in):
    rows = [(shop.account.id, f"Plan {n}", n, "2027-01-05") for n in (10, 20, 30, "Uncapped")]
    found = upload(
        operator, ("Account ID", "Name", "Deposit", "Start date"), *rows, kind="balances"
    )

    page = words(signed_in(operator).get(found.get_absolute_url()))

    assert re.search(r"Uncapped Unlimited ?1 row, in no other total USD to add \$60.00", page)


def test_two_rows_have_totals_and_their_running_total(april, shop, operator):
    submit(operator, funds(shop.balance, 70), funds(shop.second, -50))

    card = words(april.get("/approvals/"))

    assert "USD to add $70.00 USD to remove $50.00" in card
    assert "changes by otto on all USD accounts add up to $120.00" in card


def test_a_request_stored_without_grounds_gets_todays(april, shop, operator):
    submit(operator, funds(shop.balance, 150))
    Change.objects.update(grounds=None)

    assert "The rule is “Any movement of money above $100.00" in words(april.get("/approvals/"))


def test_a_request_says_when_too_few_people_can_approve_it(shop, admin, make_user, signed_in):
    rule(100, approvers=2)
    path, adam = submit(admin, funds(shop.balance, 150)).get_absolute_url(), signed_in(admin)
    assert "besides its requester nobody can approve it" in words(adam.get(path, follow=True))

    make_user("april", "approver"), limit(make_user("lena", "approver"), shop.other_account)
    assert "2 approvers, and besides its requester only april" in words(adam.get("/approvals/"))

    make_user("nora", "approver")
    assert "besides its requester" not in words(adam.get("/approvals/"))


def test_two_requests_on_one_balance_approved_together(april, shop, operator, admin):
    batches = [submit(user, funds(shop.balance, n)) for user, n in ((operator, 150), (admin, 200))]

    april.post("/approvals/approve/", {"chosen": [choice(batch) for batch in batches]})
    work()

    assert (states(), shop.balance.deposited) == (["applied"] * 2, 1350)


def test_a_first_approval_outlasts_the_request_before_it(shop, operator, approver, admin):
    rule(100, approvers=2)
    first, second = (submit(operator, funds(shop.balance, n)) for n in (150, 200))
    approve(approver, first), approve(approver, second), approve(admin, first), work()

    assert approving.pending(second).approved_by == [approver]
    assert approve(admin, second)
    work()

    assert (states(), shop.balance.deposited) == (["applied"] * 2, 1350)


def test_but_not_a_request_that_its_approver_could_not_know_of(shop, operator, approver, admin):
    rule(100, approvers=2)
    batch = submit(operator, funds(shop.balance, 150))
    approve(approver, batch)

    make(admin, funds(shop.balance, 99))

    assert approving.pending(batch).approved_by == []


def test_nor_funds_moved_outside_between_the_two(april, shop, world, operator, approver):
    first, second = (submit(operator, funds(shop.balance, n)) for n in (150, 200))
    approve(approver, first), approve(approver, second), sending.dispatch(first)
    world.change_funds(shop.balance.id, Decimal(200))

    work()

    assert states() == ["applied", "awaiting_approval"]


def test_the_approver_stays_in_the_search_and_hears_the_outcome(april, shop, sandbox, operator):
    spring, summer = (submit(operator, funds(each, 150)) for each in (shop.balance, shop.second))
    for text, found in (
        ("summer", [summer]),
        ("150", [spring, summer]),
        ("\0", []),
        ("autumn", []),
    ):
        rows = april.get("/approvals/", {"q": text}).context["rows"]
        assert [card.pending.batch for card in rows] == found

    done = april.post("/approvals/approve/", {"only": choice(spring), "q": "otto"}, follow=True)
    sandbox.faults.add("add_funds", Fault.FORBIDDEN)
    refused = april.post("/approvals/approve/", {"only": choice(summer)}, follow=True)

    assert done.redirect_chain == [("/approvals/?q=otto", 302)]
    assert "Spring of Alder Foods. It is applied." in done.text
    assert f"{summer.changes.get().reference}: Refused. Criteo denied access" in refused.text


def test_several_are_declined_with_one_reason(april, shop, operator, approver, signed_in):
    users = (operator, operator, approver, operator)
    chosen = [choice(submit(user, funds(shop.balance, 150))) for user in users][:3]

    def decline(client, **data):
        return client.post("/approvals/decline/", {"chosen": chosen} | data, follow=True)

    assert "Decline 3 requests" in decline(april).text
    assert "required" in decline(april, reason=" ").text
    assert "Choose at least one" in decline(april, chosen=[]).text
    assert decline(april, chosen=["9" * 30], reason="x").status_code == 404
    assert decline(signed_in(operator), reason="x").status_code == 403
    assert set(states()) == {"awaiting_approval"}

    page = decline(april, reason="No PO").text

    assert ("You declined 2 requests" in page, "their own request" in page) == (True, True)
    assert states() == ["declined"] * 2 + ["awaiting_approval"] * 2
    limit(approver, shop.other_account)
    assert decline(april, reason="x").status_code == 404


@pytest.mark.parametrize(
    ("refused", "said"),
    [
        (None, "USD transferred $40.00"),
        ("second", "failed. $40.00 did not reach Summer, so the money went back to Spring."),
        ("balance", "failed. $40.00 did not reach Summer, and nothing left Spring."),
    ],
)
def test_a_transfer_says_what_became_of_the_money(april, shop, sandbox, operator, refused, said):
    if refused:
        sandbox.faults.add("add_funds", Fault.FORBIDDEN, target_id=getattr(shop, refused).id)
    steps = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(40), "Shift")
    batch = submit(operator, *steps)
    assert "USD to transfer $40.00" in words(april.get(batch.get_absolute_url()))

    work()

    page = words(april.get(batch.get_absolute_url()))
    assert said in page
    assert ("USD not transferred $40.00" in page) == ("failed" in page) == bool(refused)
    assert not re.search("USD (to|added|removed) ", page)
