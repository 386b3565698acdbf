import json

import pytest

from tests.statements.books import FEBRUARY, JANUARY, close, exported, set_codes
from tests.support.actions import limit
from tests.support.api import caller, ok, problem


@pytest.fixture
def erp(books, world, viewer):
    """Five balances of two accounts, with a January behind them."""
    other = world.add_account(name="Zelkova Tea", currency="EUR")
    ours = [books.add(f"Own {number}", 100 * number) for number in (1, 2, 3)]
    theirs = [books.add(f"Tea {number}", 50, account_id=other.id) for number in (1, 2)]
    books.read()
    for balance in ours + theirs:
        world.spend(balance.id, 10)
    books.read("2027-02-01 05:02")
    set_codes()
    return caller(viewer)


def unordered(records):
    return sorted(records, key=json.dumps)


def test_pages_add_up_to_the_export_before_and_after_closing(erp, approver):
    draft = [row | {"number": None} for row in exported("journal", JANUARY)]
    assert unordered(erp.walk("/journal/2027-01?limit=2")) == unordered(draft) != []

    close(approver, JANUARY)

    for path, name, month in (
        ("/statements/2027-01", "statement", JANUARY),
        ("/statements/2027-02", "statement", FEBRUARY),
        ("/journal/2027-01", "journal", JANUARY),
    ):
        assert unordered(erp.walk(f"{path}?limit=2")) == unordered(exported(name, month)) != []


def test_filters_and_limits(erp, books, viewer):
    def names(query=""):
        return sorted(line["name"] for line in erp.walk(f"/statements/2027-01?{query}"))

    assert names("q=zelk") == names("currency=EUR&billed_by=Retailer") == ["Tea 1", "Tea 2"]
    assert names("billed_by=Criteo") == names("show=exceptions") == []
    limit(viewer, books.account)
    assert names() == ["Own 1", "Own 2", "Own 3"]
    assert {row["account_id"] for row in erp.walk("/journal/2027-01")} == {books.account.id}


def test_a_walk_does_not_mix_a_draft_with_the_closed_month(erp, approver):
    cursor = ok(erp.get("/journal/2027-01?limit=2"))["next_cursor"]

    close(approver, JANUARY)

    assert problem(erp.get(f"/journal/2027-01?cursor={cursor}"))[:2] == (409, "cursor_outdated")


def test_a_month_that_there_is_not(erp):
    assert problem(erp.get("/statements/2027-13")) == (400, "invalid_parameter", "month")
    assert problem(erp.get("/statements/2027-06")) == (404, "not_found", "month")
