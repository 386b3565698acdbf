"""What counts toward a threshold."""

from decimal import Decimal

import pytest

from balances.kinds import transfer
from balances.topups.running import run_rules
from finance_portal.changes.models import ApprovalRule, Change
from finance_portal.mail.models import Mail
from finance_portal.sandbox import Fault
from tests.support.actions import (
    approve,
    funds,
    limit,
    make,
    mirrored,
    refresh,
    state_of,
    submit,
    work,
)
from tests.support.proposals import edit, map_to, unmap_from
from tests.support.rules import asked_of, rule
from tests.topups.rules import set_rule


@pytest.fixture
def twelve(shop, world):
    """A balance on each of twelve accounts."""
    accounts = [world.add_account(name=f"Brand {n}", parent_id=shop.retailer.id) for n in range(12)]
    found = [
        world.add_balance(account_id=a.id, name="Main", deposited=Decimal(5)) for a in accounts
    ]
    refresh()
    return found


def test_a_day_adds_up_across_accounts(twelve, shop, operator, approver, signed_in):
    rule(10_000), rule(10_000, currency="JPY")
    sheet = [funds(balance, 10_000) for balance in twelve]

    needed, why = asked_of(operator, *sheet)
    assert needed == 1
    assert "changes by otto on all USD accounts add up to $120,000.00" in why

    make(operator, sheet[0])
    assert asked_of(operator, funds(shop.balance, "0.01"))[0] == 1
    assert asked_of(operator, funds(shop.other_balance, 10_000))[0] == 0, "yen are not dollars"
    assert asked_of(approver, sheet[1])[0] == 0

    change = submit(operator, funds(shop.balance, 7)).changes.get()
    assert "add up to $10,007.00" in signed_in(approver).get("/approvals/").text
    limit(approver, shop.account)
    page = signed_in(approver).get("/approvals/").text
    assert ("add up to more" in page, "10,007" in page) == (True, False)
    approve(approver, change.batch)
    pages = [signed_in(user).get(change.get_absolute_url()).text for user in (operator, approver)]
    assert ["10,007" in page for page in pages] == [True, False], "also once it is approved"

    ApprovalRule.objects.update(across_accounts=False)
    assert asked_of(operator, *sheet[1:])[0] == 0
    rule(10_000, account_id=twelve[5].account_id)
    assert asked_of(operator, *sheet[1:])[0] == 0, "a rule for one account counts that one"


def test_a_transfer_whose_money_went_back_does_not_count(shop, sandbox, operator):
    rule(100)
    steps = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(60), "Shift")
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, target_id=shop.second.id)
    submit(operator, *steps), work()
    assert (shop.balance.deposited, asked_of(operator, *steps)[0]) == (1000, 0)

    submit(operator, *steps), work()

    assert shop.second.deposited == 560
    assert "add up to $101.00" in asked_of(operator, funds(shop.balance, 41))[1]


def test_opening_uncapped_spend_is_above_every_threshold(shop, world, operator, approver):
    world.edit_balance(shop.uncapped.id, end_date=shop.uncapped.start_date.replace(year=2090))
    refresh()
    rule(100), rule(10**9, approvers=2)
    mapping, longer = map_to(shop.uncapped, shop.unmapped), edit(shop.uncapped, end_date="")

    assert [asked_of(operator, each)[0] for each in (mapping, longer)] == [2, 2]
    assert "uncapped balance is above every threshold" in asked_of(operator, mapping)[1]
    harmless = [map_to(shop.second, shop.unmapped), edit(shop.uncapped, end_date="2089-01-01")]
    assert asked_of(operator, *harmless, edit(shop.second, end_date="2095-01-01"))[0] == 0

    ApprovalRule.objects.update(covers_open_spend=False)
    change = submit(operator, mapping).changes.get()
    ApprovalRule.objects.filter(approvers=1).update(covers_open_spend=True)
    work()
    assert state_of(change) == "awaiting_approval"
    assert "above every threshold" in change.why_approval
    approve(approver, change.batch), work()
    assert state_of(change) == "applied"
    assert asked_of(operator, unmap_from(shop.uncapped, shop.unmapped))[0] == 0


def test_a_top_up_counts_once_and_says_why_it_waits(shop, operator, approver, signed_in, clock):
    rule(100)
    set_rule(operator, shop.second, below_amount=5000, amount=40, ceiling=100)
    refresh(), run_rules(), work()
    assert shop.second.deposited == 540

    assert make(operator, funds(shop.balance, 60)).state == "applied"
    clock(hours=2)
    refresh(), run_rules(), work()

    waiting, why = Change.objects.latest("pk"), "add up to $140.00"
    assert (waiting.state, shop.second.deposited) == ("awaiting_approval", 540)
    assert why in Mail.objects.get(to=approver.email).body
    for path in (f"/balances/{shop.second.id}/", waiting.get_absolute_url(), "/approvals/"):
        assert why in signed_in(operator).get(path).text


def test_ceilings_add_up_with_each_other_but_not_with_the_one_they_replace(shop, operator):
    rule(100)
    set_rule(operator, shop.second, ceiling=80), set_rule(operator, shop.second, ceiling=90)
    set_rule(operator, shop.balance, ceiling=40)

    changes = list(Change.objects.order_by("pk"))
    assert [change.approvals_needed for change in changes] == [0, 0, 1]
    assert "ceilings by otto on all USD accounts add up to $130.00" in changes[2].why_approval
