import json
from datetime import datetime
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.alerts import watching
from finance_portal.exports.services import export
from tests.support.actions import funds, make, refresh
from tests.support.api import ok, problem

LISTS = ["accounts", "balances", "history", "campaigns", "fees", "changes", "alerts"]


def exported(name, **query):
    return json.loads(b"".join(export(actor=None, name=name, file_format="json", query=query)))


def unordered(records):
    return sorted(records, key=json.dumps)


def test_records_are_those_of_the_exports(erp, shop, operator):
    for amount in (5, 6, 7):
        change = make(operator, funds(shop.balance, amount))
    refresh(full=True)
    watching.watch()

    for name in LISTS:
        assert unordered(erp.walk(f"/{name}?limit=2")) == unordered(exported(name)) != [], name
    for name, path in {
        "accounts": f"/accounts/{shop.account.id}",
        "balances": f"/balances/{shop.balance.id}",
        "campaigns": f"/campaigns/{shop.campaign.id}",
        "fees": f"/accounts/{shop.account.id}/fees",
        "changes": f"/changes/{change.reference}",
    }.items():
        assert ok(erp.get(path)) in exported(name)
    history = erp.walk(f"/balances/{shop.balance.id}/history")
    assert unordered(history) == unordered(exported("history", balance=shop.balance.id))


def test_ids_and_amounts_are_strings(erp, shop):
    record = ok(erp.get(f"/balances/{shop.balance.id}"))

    assert (record["id"], record["remaining"]) == ("18446744073709551617", "749.75")


def test_lists_have_the_pages_filters(erp, shop):
    def names(query):
        return sorted(each["name"] for each in erp.walk(f"/balances?limit=1&{query}"))

    assert names("q=summer") == ["Summer"]
    assert names("currency=JPY") == names(f"account={shop.other_account.id}") == ["Matcha launch"]
    assert names("type=capped&billing=retailer&currency=USD") == ["Spring", "Summer"]


def test_a_wrong_parameter_is_refused_by_name(erp):
    cursor = ok(erp.get("/accounts?limit=1"))["next_cursor"]
    wrong = ["state=x", "stat=open", "sort=when", "q=a&q=b", "since=soon", "zone=Mars", "q=%00"]
    wrong += ["limit=0", "limit=501", "limit=x", "cursor=x", f"cursor={cursor}", "batch=-1"]
    wrong += ["account=", "state=+"]

    for query in wrong:
        field = query.partition("=")[0]
        assert problem(erp.get(f"/changes?{query}")) == (400, "invalid_parameter", field)


def test_a_cursor_skips_and_repeats_nothing_while_rows_arrive_and_change(erp, shop, world):
    there_throughout, numbers = set(world.balances), iter(range(100))

    def meanwhile():
        number = next(numbers)
        world.add_balance(account_id=shop.account.id, id=f"0{number}", name="New", deposited=None)
        for index, balance in enumerate(world.balances.values()):
            balance.name = f"{(index * 7 + number * 3) % 10} {balance.id}"
        refresh()

    ids = [each["id"] for each in erp.walk("/balances?limit=2", meanwhile)]

    assert (len(ids), set(ids)) == (len(there_throughout), there_throughout)


def test_changes_that_arrive_during_a_walk_come_at_its_end(erp, shop, operator):
    made = [make(operator, funds(shop.balance, amount)) for amount in (1, 2, 3)]
    arriving = iter([4, 5])

    def meanwhile():
        if amount := next(arriving, None):
            made.append(make(operator, funds(shop.balance, amount)))

    found = erp.walk("/changes?limit=1", meanwhile)

    assert [each["reference"] for each in found] == [each.reference for each in made]
    assert len(made) == 5


@pytest.mark.parametrize("path", ["/balances", "/balances/{}"])
def test_a_reply_says_how_old_it_is(erp, shop, clock, path):
    fresh = erp.get(path.format(shop.balance.id))
    clock(hours=3)
    old = erp.get(path.format(shop.balance.id))

    assert datetime.fromisoformat(fresh["Data-As-Of"]) == datetime.fromisoformat(old["Data-As-Of"])
    assert (fresh["Data-Stale"], old["Data-Stale"]) == ("false", "true")
    if "data" in (page := old.json()):
        assert (page["as_of"], page["stale"]) == (old["Data-As-Of"], True)


def test_a_list_makes_no_query_for_each_record(erp, shop, world, operator):
    for amount in (1, 2, 3):
        make(operator, funds(shop.balance, amount))
    world.change_funds(shop.second.id, Decimal(-500))
    refresh(full=True)
    watching.watch()

    def queries(path):
        with CaptureQueriesContext(connection) as made:
            ok(erp.get(path))
        return sum(query["sql"].startswith("SELECT") for query in made)

    for name in LISTS:
        assert queries(f"/{name}") <= min(queries(f"/{name}?limit=1") + 2, 9), name
