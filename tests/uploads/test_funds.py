from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from finance_portal.uploads.errors import UnreadableFile
from tests.support.actions import limit, mirrored, refresh, work
from tests.uploads.files import (
    FUNDS_HEADER,
    as_xlsx,
    confirm,
    fill,
    remarks,
    saved,
    statuses,
    upload,
    workbook,
)


def test_rows_for_one_balance_build_on_each_other(shop, operator):
    rows = [(shop.second.id, amount) for amount in ("1,234.50", "(1,700.00)", "-40")]
    found = upload(operator, FUNDS_HEADER, *rows, (shop.other_balance.id, "¥500"))

    first, second, third, _ = found.report.entries
    assert first.lines[0][:3] == ("Deposited", "$500.00", "$1,734.50")
    assert second.lines[0][:3] == ("Deposited", "$1,734.50", "$34.50")
    assert (third.number, third.remarks) == (4, ["Amount: This is more than the $34.50 deposited."])
    totals = [(each.currency, each.added, each.removed) for each in found.report.totals]
    assert totals == [("JPY", 500, 0), ("USD", Decimal("1234.50"), 1700)]


def test_sends_memo_and_po_number_to_a_balance_found_by_name(shop, operator):
    header = ("account", "balance name", "AMOUNT", "Memo", "PO")
    confirm(upload(operator, header, ("alder  foods", "SUMMER", "9,99", "Q1", "PO-9")))
    work()

    assert (shop.second.deposited, shop.second.po_number) == (Decimal("509.99"), "PO-9")
    assert shop.second.memo.startswith("Q1 FP-")


def test_each_problem_names_its_column(shop, operator):
    rows = {
        (shop.balance.id, "€50", "", ""): "Amount: “€50” is not in USD",
        (shop.other_balance.id, "10.5", "", ""): "Amount: JPY has no decimals",
        (shop.balance.id, "5", "EUR", ""): "Currency: The account is in USD",
        (shop.balance.id, "0", "", ""): "Amount: Enter an amount other than zero",
        (shop.balance.id, "", "", "2099-01-01"): "Amount: Enter an amount",
        (shop.balance.id, "5", "", "2020-01-01"): "Date: This date has passed",
        (shop.criteo_billed.id, "5", "", ""): "Billed by Criteo",
        (shop.uncapped.id, "5", "", ""): "Uncapped",
        ("6.67131E+17", "5", "", ""): "Balance ID: Excel damaged",
        ("18446744073709500000", "5", "", ""): "Balance ID: Excel damaged",
        ("123", "5", "", ""): "Balance ID: No balance has the ID 123",
        ("", "5", "", ""): "Balance ID: Enter the balance's ID or name",
    }
    found = upload(operator, (*FUNDS_HEADER, "Currency", "Date"), *rows)

    assert set(statuses(found)) == {"invalid"}
    assert [got[: len(want)] for got, want in zip(remarks(found), rows.values(), strict=True)] == [
        *rows.values()
    ]


def test_an_id_ending_in_zeros_is_taken_only_when_it_cannot_be_another(shop, world, operator):
    for id_, name in (("18446744073709500000", "Twin"), ("55555555555555500000", "Alone")):
        world.add_balance(id=id_, account_id=shop.account.id, name=name, deposited=Decimal(1))
    refresh()

    found = upload(
        operator,
        ("Balance ID", "Balance", "Amount"),
        ("18446744073709500000", "", 1),
        ("18446744073709500000", "Spring", 2),
        ("18446744073709500000", "Twin", 3),
        ("55555555555555500000", "", 4),
    )

    assert statuses(found) == ["invalid", "invalid", "ready", "ready"]
    assert "Excel damaged" in remarks(found)[0]


def test_an_id_beside_another_records_name_is_refused(shop, operator):
    found = upload(
        operator,
        ("Balance ID", "Balance", "Account", "Amount"),
        (shop.balance.id, "Summer", "", 1),
        (shop.balance.id, "Spring", "Zelkova Tea", 2),
        (shop.balance.id, "Spring (old name)", "", 3),
    )

    assert statuses(found) == ["invalid", "invalid", "ready"]
    assert "The ID is followed" in remarks(found)[2]


def test_an_account_outside_the_limit_looks_unknown(shop, operator):
    limit(operator, shop.account)
    header = ("Balance ID", "Account", "Balance", "Amount")

    found = upload(
        operator,
        header,
        (shop.other_balance.id, "", "", 1),
        ("", "Zelkova Tea", "Matcha launch", 1),
    )

    assert remarks(found) == [
        f"Balance ID: No balance has the ID {shop.other_balance.id}.",
        "Account: No account is named “Zelkova Tea”.",
    ]


@pytest.mark.parametrize(
    ("other", "picked", "amount"),
    [
        ("5", "", None),
        ("2,50", "", 1000),
        ("2.50", "", None),
        ("5", "comma", 1000),
        ("5", "point", 1),
    ],
)
def test_a_doubtful_amount_follows_the_file_or_the_user(shop, operator, other, picked, amount):
    rows = [(shop.second.id, "1.000"), (shop.second.id, other)]

    report = upload(operator, FUNDS_HEADER, *rows, number_format=picked).report

    assert (report.entries[0].amount, report.numbers_in_doubt) == (amount, amount is None)


def test_one_rows_format_is_not_forced_on_another(shop, operator):
    rows = [FUNDS_HEADER, *((shop.second.id, each) for each in ("12,50", "$1,250", "2,500"))]

    def read(**options):
        entries = upload(operator, *rows, **options).report.entries
        return [(entry.amount, entry.needs_accepting) for entry in entries[1:]]

    assert read() == [(1250, False), (None, False)]
    assert read(number_format="point") == [(1250, False), (2500, False)]
    assert read(number_format="comma") == [(1250, False), (Decimal("2.50"), True)]


def test_a_pick_that_the_file_contradicts_is_refused(shop, operator):
    with pytest.raises(UnreadableFile, match=r"writes amounts like 1,234\.50"):
        upload(operator, FUNDS_HEADER, (shop.second.id, "2.50"), number_format="comma")


def test_a_date_schedules_the_change(shop, operator):
    year = mirrored(shop.second).account.today().year + 1
    rows = [(*FUNDS_HEADER, "Date"), (shop.second.id, 5, f"03/04/{year}")]
    assert upload(operator, *rows).report.dates_in_doubt

    change = confirm(upload(operator, *rows, date_order="dmy")).changes.get()

    assert (change.state, change.effective_on) == ("scheduled", date(year, 4, 3))


def test_a_filled_template_of_the_filtered_list_comes_back(shop, operator, signed_in):
    book = workbook(signed_in(operator).get("/exports/funds-template/?currency=USD"))
    assert [row[1].value for row in book.active.iter_rows(min_row=2)] == ["Spring", "Summer"]
    fill(book, shop.balance.id, amount=0.1 + 0.2)

    found = upload(operator, content=saved(book))
    confirm(found)
    work()

    assert found.summary == "2 rows: 1 ready, 1 not filled in"
    assert (shop.balance.deposited, shop.second.deposited) == (Decimal("1000.30"), 500)


def test_a_file_without_a_balance_column_says_so(shop, operator):
    with pytest.raises(UnreadableFile, match="no “Balance ID” or “Balance” column"):
        upload(operator, content=as_xlsx(("Amount", "Memo"), (5, "Q1")))


def test_a_preview_makes_no_query_per_row(shop, operator):
    def queries(kind, header, row, number):
        with CaptureQueriesContext(connection) as made:
            found = upload(operator, header, *map(row, range(1, number + 1)), kind=kind)
        assert "ready" in statuses(found)
        return len(made)

    account, today = shop.account.id, mirrored(shop.balance).account.today()
    for kind, header, row in (
        ("funds", FUNDS_HEADER, lambda n: (shop.balance.id, n)),
        (
            "balances",
            ("Account ID", "Name", "Deposit", "Start"),
            lambda n: (account, f"B{n}", n, "2027-01-01"),
        ),
        ("campaigns", ("Balance ID", "Campaign"), lambda n: (shop.second.id, "Granola")),
        (
            "fees",
            ("Account ID", "Managed service", "Date"),
            lambda n: (account, f"{n % 90}%", today + timedelta(days=n)),
        ),
    ):
        queries(kind, header, row, 1)
        assert queries(kind, header, row, 2) == queries(kind, header, row, 300)
