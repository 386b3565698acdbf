import random
from datetime import date
from decimal import Decimal

from balances.billing.amounts import formulas
from balances.billing.amounts.amount import Part
from balances.billing.amounts.figures import cents, shares
from balances.billing.amounts.lines import Billing
from balances.statements.models import Terms, TermsRule
from finance_portal.exports.registry import sources
from tests.billing.formulas import confirm, fee
from tests.billing.support import import_report, row, store_report
from tests.statements.books import exported
from tests.support.actions import limit, refresh

MAY, JUNE, JULY, AUGUST = (date(2026, number, 1) for number in (5, 6, 7, 8))
FEES = {"SSP Fee": "10", "Service Fee": "15", "Clicks": "4000"}


def amounts(month=MAY):
    return {each.balance_id: each for each in Billing(month).amounts()}


def billed(balance, month=MAY):
    return amounts(month)[balance.id].to_bill


def test_nothing_is_billable_until_an_admin_has_confirmed(shop, admin):
    store_report(MAY, row(shop.balance, "100", credit="7", value_add="3", further=FEES))

    (before,) = exported("billing", MAY)
    confirm(admin, "SSP Fee", fee("Service Fee", billed=False), less_credit=True)
    (after,) = exported("billing", MAY)

    expected = {
        "account_id": shop.account.id,
        "balance_id": shop.balance.id,
        "po_number": "PO-1",
        "currency": "USD",
        "billed_by": "Retailer",
        "working_media": "100.00",
        "credit": "7.00",
        "value_add": "3.00",
    }
    assert before.items() >= (expected | {"to_bill": None}).items()
    assert after.items() >= (expected | {"to_bill": "103.00", "fee_servicefee": "15.00"}).items()
    assert "fee_clicks" not in after


def test_the_export_of_a_month_without_a_report_says_so(db):
    table = sources["billing"].table(None, {"month": "2026-05"})

    assert list(table.rows) == []
    assert dict(table.about)["Billing report"] == "There is none for this month yet."


def test_the_export_keeps_to_an_account_limit(shop, viewer):
    store_report(MAY, row(shop.balance, "1"), row(shop.other_balance, "2"), row("9", "3"))
    limit(viewer, shop.other_account)

    assert [each["balance_id"] for each in exported("billing", MAY, viewer)] == [
        shop.other_balance.id
    ]


def test_rows_that_are_unbillable_or_criteos_are_apart(shop, admin):
    store_report(
        MAY,
        row(shop.balance, "100"),
        row(shop.balance, "20", unbillable=True),
        row(shop.balance, "3", budget_model="Criteo"),
        row(shop.criteo_billed, "50"),
    )
    confirm(admin)

    ours, theirs = amounts()[shop.balance.id], amounts()[shop.criteo_billed.id]
    parts = (ours.total, ours.billable, ours.unbillable, ours.by_criteo)
    assert [each.working_media for each in parts] == [123, 100, 20, 3]
    assert (ours.to_bill, theirs.to_bill, theirs.by_criteo.working_media) == (100, 0, 50)


def test_who_bills_where_the_report_and_the_balance_differ(shop, admin):
    store_report(
        MAY,
        row(shop.balance, "1", budget_model=""),
        row(shop.second, "1", budget_model="Criteo"),
        row(shop.criteo_billed, "1", budget_model="Retailer"),
        row(shop.budget, "1"),
        row("7", "1"),
        row("8", "1", budget_model=""),
        row("9", "1", budget_model="", category="Network Demand"),
    )
    confirm(admin)

    assert {key: (a.billed_by, a.to_bill, bool(a.remark)) for key, a in amounts().items()} == {
        shop.balance.id: ("Retailer", 1, False),
        shop.second.id: ("Criteo", 0, True),
        shop.criteo_billed.id: ("Criteo", 0, True),
        shop.budget.id: ("Retailer budget", 0, True),
        "7": ("Retailer", 1, False),
        "8": ("Unknown", 0, True),
        "9": ("Criteo", 0, False),
    }
    TermsRule.objects.create(billed_by="Retailer budget", terms=Terms.ARREARS)
    assert billed(shop.budget) == 1


def test_a_deposit_pays_only_what_criteo_takes_from_it(shop, admin):
    store_report(MAY, *(row(each, "100", further=FEES) for each in (shop.balance, shop.uncapped)))
    confirm(admin, fee("SSP Fee", in_spend=True), "Service Fee")

    prepaid, uncapped = amounts()[shop.balance.id], amounts()[shop.uncapped.id]
    assert (prepaid.to_bill, prepaid.drawn_down, prepaid.to_invoice) == (125, 110, 15)
    assert (uncapped.drawn_down, uncapped.to_invoice, uncapped.fees_billed) == (0, 125, 25)


def test_it_is_rounded_once_and_line_items_add_up_to_it(shop, admin):
    items = [
        row(
            shop.balance,
            "0.334",
            campaign_id=str(n % 2),
            line_item_id=str(n),
            further={"F": "0.004"},
        )
        for n in range(9)
    ]
    store_report(
        MAY, *items, row(shop.balance, "5", unbillable=True), row(shop.other_balance, "10.5")
    )
    confirm(admin, "F")

    amount = amounts()[shop.balance.id]
    ((_, (*ours, apart)),) = Billing(MAY).campaigns([amount])
    line_items = [item for each in ours for item in each.items]
    assert (amount.to_bill, billed(shop.other_balance)) == (Decimal("3.04"), 11)
    assert (
        sum(each.to_bill for each in ours) == sum(i.to_bill for i in line_items) == amount.to_bill
    )
    assert sum(item.figures.working_media for item in line_items) == Decimal("3.01")
    assert sum(item.figures.fees["f"] for item in line_items) == Decimal("0.04")
    assert (apart.part, apart.to_bill, apart.figures.working_media) == (Part.UNBILLABLE, 0, 5)


def test_shares_add_up_and_stay_within_a_cent():
    chance = random.Random(1)
    for _ in range(300):
        parts = [Decimal(chance.randrange(-999, 9999)) / 10**4 for _ in range(chance.randrange(9))]
        whole = cents(sum(parts, Decimal(0)), "USD")
        found = shares(whole, parts, "USD")
        assert sum(found) == whole
        assert all(abs(a - b) < Decimal("0.01") for a, b in zip(found, parts, strict=True))


def test_the_stamp_moves_when_a_reported_balance_becomes_known(shop, world):
    late = world.add_balance(account_id=shop.balance.account_id, name="Late", deposited=None)
    import_report(MAY, row(shop.balance, "100"), row(late, "5"))
    stamp = Billing(MAY).stamp
    refresh()
    known = Billing(MAY).stamp
    world.add_balance(account_id=shop.balance.account_id, name="Other", deposited=None)
    refresh()

    assert stamp != known == Billing(MAY).stamp


def test_a_billed_month_keeps_its_formula(shop, admin):
    for month in (MAY, JUNE):
        store_report(month, row(shop.balance, "100", credit="7"))
    confirm(admin)
    formulas.keep_for(MAY)
    stamps = [Billing(month).stamp for month in (MAY, JUNE)]
    confirm(admin, less_credit=True)
    formulas.keep_for(MAY)

    assert (billed(shop.balance), billed(shop.balance, JUNE)) == (100, 93)
    assert (Billing(MAY).stamp == stamps[0], Billing(JUNE).stamp == stamps[1]) == (True, False)
    formulas.let_go(MAY)
    assert billed(shop.balance) == 93


def test_a_new_column_waits_for_an_admin_even_in_a_billed_month(shop, admin):
    store_report(MAY, row(shop.balance, "100", credit="7"))
    confirm(admin)
    formulas.keep_for(MAY)
    store_report(MAY, row(shop.balance, "100", credit="7", further={"Data fee": "0"}))
    assert billed(shop.balance) == 100

    store_report(MAY, row(shop.balance, "100", credit="7", further={"Data fee": "2"}))
    assert billed(shop.balance) is None
    assert "a new column, “Data fee”" in Billing(MAY).why_not

    confirm(admin, "Data fee", less_credit=True)
    assert billed(shop.balance) == 102


def test_a_billed_fee_that_vanishes_is_asked_about_each_time_that_it_goes(shop, admin):
    confirm(admin, "SSP Fee")
    for month, further in ((MAY, {}), (JUNE, {}), (JULY, {"SSP Fee": "1"}), (AUGUST, {})):
        store_report(month, row(shop.balance, "100", further=further))
    asked = formulas.open_questions([MAY, JUNE, JULY, AUGUST])
    assert [each.month for each in asked] == [MAY, JUNE, AUGUST]

    confirm(admin, fee("SSP Fee", lacking=["2026-05"]))

    found = [billed(shop.balance, month) for month in (MAY, JUNE, JULY, AUGUST)]
    assert found == [100, 100, 101, None]


def test_a_fee_with_text_among_its_amounts_is_neither_dropped_nor_billed(shop, admin):
    confirm(admin)
    report = store_report(MAY, row(shop.balance, "100", further={"SSP Fee": "1"}))
    report.wordy = ["sspfee"]
    report.save()
    assert "a new column" in Billing(MAY).why_not

    confirm(admin, "SSP Fee")
    assert "text among its amounts" in Billing(MAY).why_not
