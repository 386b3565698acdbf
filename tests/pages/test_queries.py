"""How many queries each page makes, however many rows it has."""

import re
from decimal import Decimal

from django.db import connection
from django.test.utils import CaptureQueriesContext

from finance_portal.audit import log
from tests.support.actions import funds, limit, make, refresh

QUERIES = {
    "/": 27,
    "/accounts/": 11,
    "/balances/": 10,
    "/balances/?q=extra": 10,
    "/balances/?sort=days": 10,
    "/balances/?page=99": 10,
    "/balances/{balance}/": 19,
    "/campaigns/": 10,
    "/fees/": 9,
    "/audit/": 8,
    "/tokens/": 8,
    "/search/?q=extra": 10,
}


def grow(world, shop, operator, *, accounts):
    for number in range(accounts):
        account = world.add_account(name=f"Extra {number}", parent_id=shop.retailer.id)
        for _ in range(accounts * 3):
            balance = world.add_balance(account_id=account.id, name="Extra", deposited=Decimal(9))
            world.add_campaign(account_id=account.id, name="Extra", balance_ids=[balance.id])
            log.record("user.changed", actor=operator, account_id=account.id)
    world.add_campaign(account_id=shop.account.id, name="Own", balance_ids=[shop.balance.id])
    refresh()
    make(operator, funds(shop.balance, accounts))


def queries(client, shop):
    counts = {}
    for path in QUERIES:
        with CaptureQueriesContext(connection) as made:
            assert client.get(path.format(balance=shop.balance.id)).status_code == 200
        # SQLite asks its text index in a query of its own.
        counts[path] = sum(not re.match(r"SELECT 1 FROM \w+_trigrams", q["sql"]) for q in made)
    return counts


def test_pages_make_a_fixed_number_of_queries(shop, world, operator, make_user, signed_in):
    client, limited = signed_in(operator), make_user("limited", "operator")
    grow(world, shop, operator, accounts=1)
    few = queries(client, shop)
    grow(world, shop, operator, accounts=5)
    limit(limited, *world.accounts.values())

    assert queries(client, shop) == QUERIES
    # Only those who see every account are shown the ones without consent, and billing reports.
    fewer = {"/accounts/": QUERIES["/accounts/"] - 1, "/": QUERIES["/"] - 2}
    assert queries(signed_in(limited), shop) == QUERIES | fewer
    # A list that fits on one page is not counted.
    assert all(QUERIES[path] - few[path] in (0, 1) for path in QUERIES)
