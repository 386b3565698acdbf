from datetime import date
from decimal import Decimal

from balances.billing.reports import selectors
from tests.billing.support import row, store_report

MAY = date(2026, 5, 1)


def test_a_later_version_stands_alone_with_its_figures_unrounded(shop):
    store_report(MAY, row(shop.balance, "9"))
    later = store_report(
        MAY,
        row(shop.balance, "5.000000004", further={"SSP Fee": "0.25"}),
        row(shop.balance, "5.000000003", line_item_id="2", further={"SSP Fee": "0.5"}),
    )

    total = selectors.totals(MAY).get()
    assert list(selectors.standing(MAY)) == [later]
    assert total.working_media == Decimal("10.000000007")
    assert total.further == {"sspfee": Decimal("0.75")}
    assert selectors.rows(MAY).count() == 2
    assert selectors.further_columns() == {"sspfee": "SSP Fee"}
