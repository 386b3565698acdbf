import json
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.db import connection
from django.db.models import Value
from django.db.models.functions import Replace

from balances.models import Balance
from tests.support.actions import funds, make, refresh
from tests.support.proposals import edit

LISTS = [
    "accounts",
    "balances",
    "campaigns",
    "fees",
    "changes",
    "audit",
    "outside-changes",
    "search",
]


@pytest.fixture
def client(shop, operator, signed_in):
    return signed_in(operator)


def names(client, **query):
    return [balance.name for balance in client.get("/balances/", query).context["rows"]]


def test_searches_by_name_id_po_number_and_account(client, shop, world):
    world.edit_balance(shop.second.id, name="Été 100%")
    refresh()

    assert names(client, q="ETE") == names(client, q="%") == ["Été 100%"]
    assert names(client, q=shop.balance.id) == names(client, q="po-1") == ["Spring"]
    assert names(client, q="zelkova launch") == ["Matcha launch"]


def test_searches_find_memos_of_today_and_of_past_changes(client, shop, world, operator):
    first = make(operator, funds(shop.balance, 1, memo="Invoice 4471"))
    edited = make(operator, edit(shop.balance, memo="Agreed with Noël"))
    world.edit_balance(shop.second.id, memo="Crédit from March")
    refresh()

    assert names(client, q="credit march") == ["Summer"]
    assert list(client.get("/changes/", {"q": "invoice 4471"}).context["rows"]) == [first]
    found = client.get("/search/", {"q": "with Noël"}).context["groups"]
    assert [hit.url for group in found for hit in group.hits] == [
        f"/balances/{shop.balance.id}/",
        edited.get_absolute_url(),
    ]


def test_stored_memos_are_found_without_a_refresh(shop, world, operator):
    make(operator, funds(shop.balance, 1, memo="Crédit"))
    make(operator, funds(shop.second, 1, memo=""))
    refreshed = dict(Balance.objects.values_list("pk", "search_text"))
    Balance.objects.update(search_text=Replace("search_text", Value("\ncredit "), Value("")))
    assert not Balance.objects.filter(search_text__contains="credit")

    migration = import_module("balances.migrations.0002_search_memos")
    migration.add_memos(apps, connection.schema_editor())

    assert dict(Balance.objects.values_list("pk", "search_text")) == refreshed


def test_balances_open_by_account_and_then_name(client, shop, world):
    twin = world.add_account(name="Alder Foods", id="99999999999999999999")
    world.add_balance(account_id=twin.id, name="Managed too", deposited=Decimal(1))
    refresh()
    in_order = ["Always on", "Co-op budget", "Managed", "Spring", "Summer"]
    in_order += ["Managed too", "Matcha launch"]

    def exported(query):
        rows = json.loads(client.get(f"/exports/balances/?format=json&{query}").getvalue())
        return [row["name"] for row in rows]

    assert names(client) == names(client, sort="-account")[::-1] == in_order
    assert exported(client.get("/balances/").context["query"]) == in_order
    assert exported("") == sorted(in_order)


def test_filters(client):
    assert names(client, billing="criteo") == ["Managed"]
    assert names(client, billing="budget") == ["Co-op budget"]
    assert names(client, type="uncapped") == ["Always on"]
    assert names(client, currency="JPY") == ["Matcha launch"]


def test_uncapped_sorts_last_both_ways(client):
    assert names(client, sort="remaining", currency="USD") == [
        "Co-op budget",
        "Managed",
        "Summer",
        "Spring",
        "Always on",
    ]
    assert names(client, sort="-remaining", currency="USD") == [
        "Spring",
        "Summer",
        "Managed",
        "Co-op budget",
        "Always on",
    ]


def test_pages_hold_every_row_once(client, shop, world):
    for number in range(110):
        world.add_balance(account_id=shop.account.id, name=f"B{number}", deposited=Decimal(1))
    refresh()

    pages = [names(client, sort="deposited", page=number) for number in (1, 2, 3)]

    assert [len(page) for page in pages] == [50, 50, 16]
    assert len({name for page in pages for name in page}) == 116
    assert names(client, sort="deposited", page=99) == pages[2]


def test_totals_are_per_currency_with_uncapped_spend_apart(client):
    page = client.get("/").text

    for figure in ("$2,000.00", "$250.25", "$1,749.75", "$70.00", "¥90,000"):
        assert figure in page


def test_a_bad_filter_is_named_and_shows_nothing(client):
    page = client.get("/changes/", {"since": "soon"}).text

    assert "From: Enter a valid date." in page


@pytest.mark.parametrize("junk", ["\x00", "'\"<%_\\", "9" * 300, "-1", "9999-12-31"])
def test_no_junk_in_the_address_breaks_a_list(client, shop, junk):
    everything = dict.fromkeys(
        ["q", "sort", "page", "account", "batch", "status", "until", "type"], junk
    )

    for path in [*LISTS, f"balances/{shop.balance.id}", "balances/new"]:
        for query in (everything, {"q": junk}, {"batch": junk}, {"page": junk}):
            assert client.get(f"/{path}/", query).status_code == 200


def test_criteos_text_stays_text(client, shop, world, operator):
    markup = "<img src=x onerror=alert(1)>"
    world.edit_balance(shop.balance.id, name=markup, memo=markup, po_number=markup, user=markup)
    shop.account.name = shop.campaign.name = markup
    refresh()
    change = make(operator, funds(shop.balance, 1, memo=markup))

    for path in [
        *LISTS,
        f"balances/{shop.balance.id}",
        f"changes/{change.reference}",
        f"accounts/{shop.account.id}",
    ]:
        page = client.get(f"/{path}/", {"q": "img"} if path == "search" else {}).text
        assert "&lt;img src=x" in page, path
        assert markup not in page


def test_the_header_search_finds_each_kind_of_record(client, shop, operator):
    change = make(operator, funds(shop.balance, 1))

    for text, group in (
        ("zelk", "Accounts"),
        ("po-1", "Balances"),
        ("granola", "Campaigns"),
        (change.reference.lower(), "Changes"),
    ):
        assert client.get("/search/", {"q": text}).context["groups"][0].label == group


def test_pages_carry_a_strict_policy(client):
    policy = client.get("/")["Content-Security-Policy"]

    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_spend_past_a_deposit_is_shown_so_that_the_figures_add_up(client, shop, world):
    world.spend(shop.balance.id, Decimal(800))
    refresh()

    assert "Overspent by $50.25" in client.get(f"/balances/{shop.balance.id}/").text
    for path in ("/", f"/accounts/{shop.account.id}/"):
        assert "$50.25 overspent" in client.get(path).text


@pytest.mark.parametrize("text", ["1234.5", "1,234.50", "$1,234.50", "1.234,50", "-1234.50"])
def test_changes_are_found_by_amount(client, shop, operator, text):
    added = make(operator, funds(shop.second, "1234.50"))
    removed = make(operator, funds(shop.second, "-1234.50"))
    make(operator, funds(shop.second, "1234"))

    assert list(client.get("/changes/", {"q": text}).context["rows"]) == [removed, added]
