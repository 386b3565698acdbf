import json
import re
from datetime import datetime
from decimal import Decimal
from html import unescape

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from finance_portal.audit.models import Entry
from finance_portal.exports.registry import Export, sources
from tests.support.actions import funds, limit, make, refresh
from tests.uploads.files import body, records, workbook

LISTS = ("accounts", "balances", "campaigns", "fees", "changes", "outside-changes", "audit")
# Whatever is registered is held to the same rules.
NAMES = sorted(name for name, source in sources.items() if isinstance(source, Export))
FORMULA = '=HYPERLINK("x","Open")'


@pytest.fixture
def busy_shop(shop, world, operator):
    """With something in every list, for both advertisers."""
    for balance in (shop.balance, shop.other_balance):
        make(operator, funds(balance, "10"))
        world.change_funds(balance.id, Decimal(5))
    world.add_campaign(account_id=shop.other_account.id, name="Matcha tins")
    refresh(full=True)
    return shop


def test_every_list_offers_excel_first_and_csv(busy_shop, viewer, signed_in):
    client = signed_in(viewer)
    for path in (*LISTS, f"balances/{busy_shop.balance.id}"):
        page = client.get(f"/{path}/").text
        excel, plain = (
            unescape(re.search(rf'href="(/exports/[^"]*)">{label}<', page)[1])
            for label in ("Excel", "CSV")
        )
        sheet, rows = workbook(client.get(excel)).worksheets[0], records(body(client.get(plain)))
        assert sheet.freeze_panes == "A2"
        assert [cell.value for cell in sheet[1]] == list(rows[0])


def test_a_workbook_has_typed_cells_and_says_what_it_is(shop, viewer, signed_in):
    response = signed_in(viewer).get("/exports/balances/?q=spring&currency=USD")
    sheet, about = workbook(response).worksheets

    row = {header.value: cell for header, cell in zip(*sheet.iter_rows(), strict=True)}
    assert (row["Balance ID"].value, row["Balance ID"].number_format) == (shop.balance.id, "@")
    assert (row["Remaining"].value, row["Remaining"].number_format) == (749.75, '"$"#,##0.00')
    assert isinstance(row["Start date"].value, datetime)
    facts = dict(about.values)
    assert facts["Filters"] == "Search: spring; Currency: USD"
    assert (facts["Exported by"], facts["Rows"], facts["Total Spent (USD)"]) == ("vera", 1, 250.25)
    assert facts["Read from Criteo"] <= facts["Exported at"]
    assert response["Content-Disposition"].startswith('attachment; filename="balances-20')


def test_no_export_shows_an_account_outside_the_limit(busy_shop, admin, make_user, signed_in):
    limit(confined := make_user("lim", "admin"), busy_shop.account)
    secrets = ("Zelkova", "Matcha", busy_shop.other_account.id, busy_shop.other_balance.id)

    def telling(user):
        client = signed_in(user)
        replies = {name: client.get(f"/exports/{name}/?format=json") for name in NAMES}
        texts = {name: body(r).decode() for name, r in replies.items() if r.status_code != 403}
        return {name for name, text in texts.items() if any(each in text for each in secrets)}

    assert telling(admin) >= {*LISTS, "history", "funds-template"}
    assert telling(confined) == set()


def test_text_never_becomes_a_formula(shop, world, viewer, signed_in):
    world.add_balance(account_id=shop.account.id, name=FORMULA, deposited=Decimal(1))
    refresh()
    client, url = signed_in(viewer), "/exports/balances/?q=hyperlink"

    cell = workbook(client.get(url)).worksheets[0]["B2"]

    assert (cell.value, cell.data_type) == (FORMULA, "s")
    assert records(body(client.get(f"{url}&format=csv")))[0]["Balance"] == f"'{FORMULA}"


def test_an_export_is_audited_before_any_row_is_read(shop, viewer, signed_in):
    with CaptureQueriesContext(connection) as made:
        response = signed_in(viewer).get("/exports/balances/?format=json&type=uncapped")

    assert not any('"balances_balance"."memo"' in query["sql"] for query in made)
    entry = Entry.objects.get(action="export.balances")
    assert (entry.actor, entry.after["Filters"]) == ("vera", "Type: Uncapped")
    assert [row["deposited"] for row in json.loads(body(response))] == [None]


def test_exports_make_no_query_per_row(busy_shop, world, operator, signed_in):
    client = signed_in(operator)

    def queries():
        counts = {}
        for name in (*LISTS, "history", "funds-template", "campaigns-template", "fees-template"):
            with CaptureQueriesContext(connection) as made:
                body(client.get(f"/exports/{name}/?format=csv"))
            counts[name] = len(made)
        return counts

    queries()
    few = queries()
    account = world.add_account(name="Birch")
    balance = world.add_balance(account_id=account.id, name="Birch 1", deposited=Decimal(1))
    world.add_campaign(account_id=account.id, name="Birch ads", balance_ids=[balance.id])
    refresh(full=True)
    make(operator, funds(balance, "1"))

    assert queries() == few


@pytest.mark.parametrize(
    ("url", "status", "message"),
    [
        ("/exports/balances/?status=odd", 400, "Status: Select a valid choice"),
        ("/exports/balances/?format=pdf", 400, "The formats are xlsx, csv, json"),
        ("/exports/nothing/", 404, "Not found"),
    ],
)
def test_a_bad_request_is_explained(viewer, signed_in, url, status, message):
    response = signed_in(viewer).get(url)

    assert (response.status_code, message in response.text) == (status, True)
    assert not Entry.objects.filter(action__startswith="export").exists()


def test_a_cell_too_long_for_excel_points_to_csv(shop, viewer, signed_in):
    shop.balance.memo = "x" * 40_000
    refresh(full=True)

    response = signed_in(viewer).get("/exports/balances/")

    assert (response.status_code, "Export CSV instead" in response.text) == (400, True)
