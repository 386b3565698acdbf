import json

from tests.billing.releasing import JULY, JUNE, billing, release, spend
from tests.billing.support import store_report
from tests.statements.books import exported
from tests.support.actions import limit
from tests.support.api import caller, ok, problem

__all__ = ["billing"]


def unordered(records):
    return sorted(records, key=json.dumps)


def test_pages_add_up_to_the_exports(billing, approver):
    rows = [spend(key, "10.005", further={"Fee": "1"}) for key in ("1", "10", "2", "")]
    store_report(JULY, *rows, spend("1", "4", campaign_id="2"), spend("3", "5", account_id="4040"))
    erp = caller(approver)

    assert unordered(erp.walk("/billing/2026-07?limit=2")) == unordered(exported("billing", JULY))
    assert erp.walk("/billing-lines") == []
    release(approver, JULY)
    lines = erp.walk("/billing-lines?limit=2&month=2026-07&show=debits")
    assert (lines, len(lines)) == (exported("billing-lines", JULY), 5)


def test_an_account_limit_and_the_account_filter(shop, billing, approver, viewer):
    store_report(JULY, spend(shop.balance.id, "10"), spend(shop.other_balance.id, "20"))
    release(approver, JULY)
    limit(viewer, shop.other_account)

    for erp, query in (
        (caller(viewer), ""),
        (caller(approver), f"account={shop.other_account.id}"),
    ):
        found = erp.walk(f"/billing/2026-07?{query}")
        assert [each["balance_id"] for each in found] == [shop.other_balance.id]
    released = caller(viewer).walk("/billing-lines")
    assert [each["balance_id"] for each in released] == [shop.other_balance.id]


def test_a_walk_does_not_mix_two_reports(billing, viewer):
    store_report(JULY, spend("1", "10"), spend("2", "10"))
    erp = caller(viewer)
    cursor = ok(erp.get("/billing/2026-07?limit=1"))["next_cursor"]

    store_report(JULY, spend("1", "5"), spend("2", "15"))

    assert problem(erp.get(f"/billing/2026-07?cursor={cursor}"))[1] == "cursor_outdated"
    assert problem(erp.get(f"/billing/{JUNE:%Y-%m}")) == (404, "not_found", "month")
