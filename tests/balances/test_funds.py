from decimal import Decimal

import pytest

from balances.kinds.funds import OVERDRAW
from finance_portal.audit.models import Entry
from finance_portal.changes import requesting
from finance_portal.changes.errors import NotConfirmed
from finance_portal.changes.models import Change
from finance_portal.core.errors import PortalError
from tests.support.actions import funds, make, mirrored, refresh, state_of, submit, work


def cautions(user, *proposals):
    drafts = requesting.preview(actor=user, proposals=proposals).drafts
    return [caution.text for draft in drafts for caution in draft.cautions]


def test_adds_funds_and_explains_it(shop, operator):
    change = make(operator, funds(shop.balance, "10.50", memo="Q1", po_number="PO-2"))

    assert change.state == "applied"
    assert shop.balance.deposited == mirrored(shop.balance).deposited == Decimal("1010.50")
    assert (shop.balance.memo, shop.balance.po_number) == (f"Q1 {change.reference}", "PO-2")
    requested, applied = Entry.objects.filter(reference=change.reference).order_by("number")
    assert (requested.action, requested.actor, applied.action) == (
        "change.requested",
        "otto",
        "change.applied",
    )
    assert (applied.before["Deposited"], applied.after["Deposited"]) == ("$1,000.00", "$1,010.50")
    assert applied.after["Amount"] == "$10.50 (USD)"


def test_keeps_the_po_number_and_what_the_reply_omits(shop, operator):
    shop.balance.criteo_po_number = "CR-9"

    make(operator, funds(shop.balance, 1))

    assert (shop.balance.po_number, mirrored(shop.balance).criteo_po_number) == ("PO-1", "CR-9")


@pytest.mark.parametrize("memos", [True, False])
def test_history_shows_who_in_the_portal_did_it(shop, sandbox, operator, approver, memos):
    sandbox.options.history_memos = memos
    make(operator, funds(shop.balance, 5, po_number="PO-2"))
    make(approver, funds(shop.balance, 5))

    refresh()

    entries = mirrored(shop.balance).history.exclude(type="balance_created").order_by("at", "pk")
    assert sorted((e.type, str(e.change.requested_by)) for e in entries) == [
        ("balance_added", "april"),
        ("balance_added", "otto"),
        ("retailer_po_number", "otto"),
    ]
    assert entries.get(change__requested_by=approver).current_text == "$1,010.00"


@pytest.mark.parametrize(
    ("which", "amount", "more", "message"),
    [
        ("balance", "0", {}, "other than zero"),
        ("balance", "1.005", {}, "at most 2 decimal"),
        ("other_balance", "10.5", {}, "JPY amounts have no decimal"),
        ("balance", "1000000000000", {}, "too large"),
        ("balance", "-1000.01", {}, r"more than the \$1,000.00 deposited"),
        ("balance", "1", {"memo": "😀" * 119}, "236 characters; this has 238"),
        ("balance", "1", {"memo": "a\x00"}, "cannot be stored"),
        ("balance", "1", {"po_number": "9" * 33}, "32 characters"),
        ("uncapped", "1", {}, "Uncapped"),
        ("criteo_billed", "1", {}, "Billed by Criteo"),
        ("budget", "1", {}, "retailer budget"),
    ],
)
def test_refuses_and_audits(shop, operator, which, amount, more, message):
    with pytest.raises(PortalError, match=message):
        submit(operator, funds(getattr(shop, which), amount, **more))

    assert not Change.objects.exists()
    assert Entry.objects.get(action="change.refused").actor == "otto"


def test_the_longest_memo_fits_with_its_reference(shop, operator):
    assert make(operator, funds(shop.balance, 1, memo="m" * 236)).state == "applied"
    assert len(shop.balance.memo) == 250


def test_removing_spent_money_needs_a_confirmation(shop, operator):
    with pytest.raises(NotConfirmed, match=r"\$749.75 that remains"):
        submit(operator, funds(shop.balance, "-749.76"))

    assert make(operator, funds(shop.balance, "-749.76"), accepted=[OVERDRAW]).state == "applied"


def test_the_last_check_uses_fresh_figures(shop, world, operator):
    change = submit(operator, funds(shop.balance, -700)).changes.get()
    world.spend(shop.balance.id, Decimal(100))

    work()

    assert (state_of(change), shop.balance.deposited) == ("refused", 1000)
    assert "$649.75 that remains" in change.note


def test_an_empty_balance_can_be_topped_up(shop, world, operator):
    world.spend(shop.second.id, Decimal(500))
    refresh()

    make(operator, funds(shop.second, 50))

    assert mirrored(shop.second).standing == "active"


def test_rows_for_one_balance_are_checked_on_top_of_each_other(shop, operator):
    rows = [funds(shop.second, -300), funds(shop.second, -300), funds(shop.second, -200)]

    drafts = requesting.preview(actor=operator, proposals=rows).drafts

    assert [bool(draft.error) for draft in drafts] == [False, True, False]
    assert drafts[2].change.after["deposited"] == "0.00"


def test_warns_of_the_same_amount_within_a_day(shop, operator, approver, clock):
    first = make(operator, funds(shop.balance, 5))

    (warning,) = cautions(approver, funds(shop.balance, 5))
    assert "duplicate" in warning
    assert first.reference in warning
    assert cautions(approver, funds(shop.balance, 6), funds(shop.second, 5)) == []
    clock(hours=25)
    assert cautions(approver, funds(shop.balance, 5)) == []
