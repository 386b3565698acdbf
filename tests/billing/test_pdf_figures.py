"""What a statement says, against the report, the releases and the month's funds."""

import random
from datetime import UTC, datetime
from decimal import Decimal

import pytest
import time_machine

from balances.billing.models import Formula, Report, Total
from balances.billing.pdfs.composing import Composer
from tests.billing.formulas import confirm, fee
from tests.billing.papers import number, own_fonts_only, statement, table  # noqa: F401
from tests.billing.releasing import JUNE, MAY, billing, release, report, spend  # noqa: F401
from tests.billing.support import row, store_report
from tests.support.actions import refresh

pytestmark = pytest.mark.any_stores
in_august = pytest.mark.usefixtures("billing")


def paper(month, account_id="404"):
    return Composer(month).paper(account_id)


@in_august
def test_it_is_a_draft_until_the_month_is_released(approver):
    report(MAY, "1200", campaign_name="Oat bars", further={"Fee": "34.5"})
    assert statement(MAY).count("Draft statement") == 2

    release(approver, MAY)

    text = statement(MAY)
    assert "draft" not in text.lower()
    assert "To be invoiced $1,234.50 This is not an invoice" in text
    assert "Oat bars $1,200.00 $34.50 $1,234.50" in text
    assert "Balance 1 · PO-1 · B2605-1-000001" in text


@in_august
def test_without_a_formula_nothing_is_called_a_charge():
    Formula.objects.all().delete()
    report(MAY, "10", further={"Fee": "3"})

    text = statement(MAY)

    assert "Working media $10.00" in text
    assert "To be invoiced" not in text
    assert "$13.00" not in text


@in_august
def test_a_billed_month_whose_report_is_out_of_use_states_no_charge(approver):
    report(MAY, "100")
    release(approver, MAY)
    Report.objects.update(state=Report.State.SET_ASIDE)
    Total.objects.update(stands=False)

    text = statement(MAY)

    assert "Draft statement May 2026 A billing report for this month is missing" in text
    assert "To be invoiced" not in text


@in_august
def test_a_restatement_shows_in_both_months_and_is_counted_once(approver):
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "70")
    report(JUNE, "20")
    of_june = [
        ("Working media", "$20.00"),
        ("Charges for June 2026", "$20.00"),
        ("Correction for May 2026", "−$30.00"),
        ("To be credited", "−$10.00"),
    ]
    assert table(paper(JUNE), "Summary") == of_june

    release(approver, JUNE)

    assert table(paper(JUNE), "Summary") == of_june
    assert table(paper(MAY), "Summary")[1:] == [
        ("Charges for May 2026", "$70.00"),
        ("Carried to another month’s billing", "$30.00"),
        ("To be invoiced", "$100.00"),
    ]


@in_august
def test_an_advertiser_with_only_a_correction_has_a_statement(approver):
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "101")
    report(JUNE, "5", account_id="405")
    release(approver, JUNE)

    assert set(Composer(JUNE).advertisers(approver)) == {"404", "405"}
    assert table(paper(JUNE), "Billing lines") == [("Correction for May 2026", "$1.00")]


@in_august
def test_what_is_not_ours_to_bill_stands_apart_and_an_unbilled_fee_is_not_told(admin):
    store_report(
        MAY,
        spend("1", "10", credit="4", further={"Fee": "1", "Our margin": "7.77"}),
        spend("1", "20", unbillable=True, campaign_name="Make-good"),
        spend("2", "30", budget_model="Criteo", campaign_name="Managed"),
    )
    confirm(admin, "Fee", fee("Our margin", billed=False))

    text = statement(MAY)

    assert "To be invoiced $11.00" in text
    assert "free of charge: credits of $4.00" in text
    assert "Free of charge Make-good Balance 1 $20.00 Billed by Criteo Managed" in text
    assert "margin" not in text
    assert "7.77" not in text


@in_august
def test_every_row_and_column_adds_up_to_the_released_lines(admin, approver):
    dice = random.Random(16)

    def amount(least=0):
        return str(Decimal(dice.randint(least, 10**7)).scaleb(-4))

    rows = [
        spend(
            f"{key}{balance}",
            amount(-(10**6)),
            currency=currency,
            account_id=account_id,
            campaign_id=str(dice.randint(1, 12)),
            line_item_id=str(item),
            credit=amount(),
            value_add=amount(),
            further={"Fee": amount(), "Service": amount()},
        )
        for key, (account_id, currency) in enumerate(
            [("404", "USD"), ("404", "JPY"), ("404", "KWD"), ("405", "USD")], start=1
        )
        for balance in range(2)
        for item in range(20)
    ]
    store_report(MAY, *rows)
    confirm(admin, "Fee", "Service", less_credit=True, less_value_add=True)
    lines = release(approver, MAY).lines.filter(account_id="404")
    made = paper(MAY)

    for currency in ("USD", "JPY", "KWD"):
        released = sum(line.amount for line in lines if line.currency == currency)
        *terms, total = (number(cell) for _, cell in table(made, f"Summary, {currency}"))
        assert sum(terms) == total == released
        found = table(made, f"Spend by campaign, {currency}")
        *figures, totals = ([*map(number, cells)] for name, *cells in found if cells)
        assert all(sum(each[:-1]) == each[-1] for each in figures)
        campaigns = [[*map(number, cells)] for name, *cells in found if name == "Campaign"]
        assert [sum(column) for column in zip(*campaigns, strict=True)] == totals
        assert totals[-1] == released
    assert "." not in table(made, "Summary, JPY")[-1][1]


@pytest.fixture
def month():
    with time_machine.travel(datetime(2026, 5, 12, 12, tzinfo=UTC)):
        yield MAY


def test_funds_add_up_and_prepaid_spend_is_not_billed_again(month, shop, world, admin):
    world.change_funds(shop.balance.id, Decimal(-100))
    refresh(full=True)
    store_report(
        month,
        row(shop.balance, "250.25"),
        row(shop.uncapped, "70"),
        row(shop.other_balance, "999", campaign_name="Matcha"),
    )
    confirm(admin)

    made = paper(month, shop.account.id)

    funds = {name: [*map(number, cells)] for name, *cells in table(made, "Funds")}
    assert set(funds) == {"Spring", "Summer", "Managed", "Co-op budget", "Total"}
    assert all(sum(each[:-1]) == each[-1] for each in funds.values())
    assert funds["Spring"][-1] == Decimal("649.75")
    assert [(each.label, each.value) for each in made.headline] == [
        ("To be invoiced", "$70.00"),
        ("Paid from prepaid funds", "$250.25"),
        ("Prepaid funds left", "$1,149.75"),
    ]
    assert not {"Matcha", "Zelkova", "¥999"} & set(statement(month, shop.account.id).split())
