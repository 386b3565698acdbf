"""CSV templates that were opened in a spreadsheet, which keeps 15 digits of an ID at most."""

from decimal import Decimal

import pytest

from finance_portal.sheets.ids import rounded_from
from tests.support.actions import refresh
from tests.uploads.files import as_csv, as_xlsx, body, records, remarks, statuses, upload


def resaved(rows, save, digits, **typed):
    def cell(heading, text):
        if heading.endswith("ID") and len(text) > 11:
            return digits(text)
        return typed.get(heading.replace(" ", "_").replace("-", "_"), text)

    return save([*rows[0]], *([cell(*each) for each in row.items()] for row in rows))


@pytest.mark.parametrize(
    ("save", "digits"),
    [
        (as_csv, lambda id_: f"{float(id_):.5E}"),
        (as_csv, lambda id_: f"{float(id_):.14E}".replace("+", "+0")),
        (as_csv, lambda id_: id_[:15].ljust(len(id_), "0")),
        (as_xlsx, float),
    ],
)
def test_every_template_comes_back(shop, operator, signed_in, save, digits):
    client = signed_in(operator)
    for kind, query, typed in (
        ("funds", "", {"Amount": "5"}),
        ("balances", "", {"Name": "New", "Deposit": "5", "Start_date": "2031-01-01"}),
        ("campaigns", "status=active", {"Balance": "Summer"}),
        ("fees", "", {"Managed_service_rate": "7%"}),
    ):
        rows = records(body(client.get(f"/exports/{kind}-template/?format=csv&{query}")))
        intact, rounded = (
            upload(operator, content=resaved(rows, save, each, **typed), kind=kind)
            for each in (str, digits)
        )
        assert set(statuses(rounded)) == {"ready"}
        assert rounded.fingerprint == intact.fingerprint


def test_a_name_counts_only_if_it_is_unique_and_agrees(shop, world, operator):
    for id_, account, name in (
        ("18446744073709551618", shop.account, "Twin"),
        ("18446744073709551619", shop.account, "twin"),
        ("18446744073709551620", shop.other_account, "Spring"),
    ):
        world.add_balance(id=id_, account_id=account.id, name=name, deposited=Decimal(1))
    refresh()

    found = upload(
        operator,
        ("Balance ID", "Balance", "Account", "Amount"),
        ("1.84467E+19", "Spring", "Zelkova Tea", 1),
        ("1.84467E+19", "Spring", "", 2),
        ("1.84467E+19", "Twin", "Alder Foods", 3),
        ("1.94467E+19", "Spring", "Alder Foods", 4),
        ("1.84467E+19", "", "Alder Foods", 5),
    )

    assert found.report.entries[0].title == "Add ¥1"
    assert all("Excel damaged" in remark for remark in remarks(found)[1:])


def test_a_short_id_in_a_numeric_cell_is_not_rounded():
    assert not rounded_from(111.0)
    assert 697385288434028541 in rounded_from(6.97385288434029e17)
