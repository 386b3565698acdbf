from datetime import date
from decimal import Decimal

from balances.billing.models import Row
from fees.kinds import FEES, FeeParams
from finance_portal.accounts.models import Account
from finance_portal.changes.kind import Proposal
from tests.billing.formulas import confirm, fee
from tests.billing.support import row, store_report
from tests.statements.books import FEBRUARY, JANUARY, MARCH, exported
from tests.statements.conftest import books
from tests.support.actions import make

__all__ = ["books"]


def test_fees_stand_beside_the_rates_and_switches_of_their_month(
    books, world, operator, admin, signed_in
):
    retailer = world.add_account(name="Harbour Stores", type="supply")
    account = world.add_account(name="Birch", parent_id=retailer.id)
    balance = books.add("Spring", 5000, account_id=account.id)
    books.read()
    books.go("2027-02-10 12:00")
    rate = FeeParams(demand_managed_rate=Decimal("0.12"))
    make(operator, Proposal(FEES, Account.objects.get(pk=account.id), rate, account.id))
    books.go("2027-03-10 12:00")
    world.set_fees(account.id, onsite_display_enabled=True, demand_managed_rate=Decimal("0.2"))
    books.read()
    for month in (date(2026, 12, 1), JANUARY, FEBRUARY, MARCH):
        store_report(
            month,
            row(balance, "1000", further={"SSP": "110", "Service": "150"}),
            row(balance, "200", further={"Service": "30"}, line_item_id="2"),
            row(balance, "50", further={"SSP": "5"}, unbillable=True),
        )
    for item, kind in (("1", "Onsite Display"), ("2", "sponsoredProducts")):
        Row.objects.filter(line_item_id=item).update(texts={"campaigntype": kind})
    confirm(admin, fee("SSP", rate="demand_managed"), fee("Service", rate="managed_service"))

    def shown(month):
        keys = ("amount", "effective_rate", "rates", "while_off")
        return {
            each["header"]: tuple(map(each.get, keys)) for each in exported("fee-amounts", month)
        }

    assert shown(date(2026, 12, 1))["SSP"] == ("110.00", "11%", None, None)
    assert shown(JANUARY)["Service"] == ("180.00", "15%", "15%", None)
    assert shown(FEBRUARY) == {
        "SSP": ("110.00", "11%", "10%, then 12%", None),
        "Service": ("180.00", "15%", "15%", "180.00"),
    }
    assert shown(MARCH) == {
        "SSP": ("110.00", "11%", "12%, then 20%", None),
        "Service": ("180.00", "15%", "15%", "30.00"),
    }
    for path in ("/billing/2027-03/fees/?show=off", f"/accounts/{account.id}/"):
        assert "$30.00 while its switch was off" in signed_in(operator).get(path).text
