"""A report's rows. The names of the last four columns are invented."""

from collections.abc import Collection, Iterator
from datetime import date, timedelta
from decimal import ROUND_DOWN, Decimal

from ..options import Options
from ..records import ZERO, Account, Balance
from ..world import World
from .truth import Cost, cost

Row = dict[str, str | Decimal | None]

FIGURES = (
    *("Working Media Spend", "Credit Spend", "Value Add Spend"),
    *("Billable Clicks", "Billable Impressions", "Retailer SSP Fee", "Managed Service Fee"),
)
COLUMNS = (
    *("Account Name", "Account Id", "Account Currency Code", "Retailer Name", "Origin"),
    *("Origin Id", "Account Category", "Is Unbillable", "Account Service", "Budget Model"),
    *("Balance Id", "Balance Name", "Purchase Order", "Balance Start Date"),
    *("Private Market Payment Option", "Campaign Id", "Campaign Name", "Campaign Type"),
    *("Buy Type", "Line Item Id", "Line Item Name", *FIGURES),
)
_COUNTS = ("Billable Clicks", "Billable Impressions")
_LINE_ITEMS = ("Search", "Category pages")


def rows(
    world: World, options: Options, supply_ids: Collection[str], days: tuple[date, date]
) -> Iterator[Row]:
    """Advertisers that have not consented are in it too: the retailer's consent is what counts."""
    known_until = world.now() - timedelta(hours=options.report_lag_hours)
    first_balances: dict[object, Row] = {}
    for balance in world.balances.values():
        account = world.accounts[balance.account_id]
        if (supply_id := account.parent_id or account.id) not in supply_ids:
            continue
        about = _about(account, world.accounts[supply_id])
        spent = cost(world, options, balance, days, known_until)
        for row in _of_balance(world, options, balance, spent):
            drawn_on = _drawn_on(balance)
            if not options.report_row_per_balance:
                drawn_on = first_balances.setdefault(row["Line Item Id"], drawn_on)
            yield about | drawn_on | row


def _about(account: Account, supply: Account) -> Row:
    managed = account.onsite_display_enabled or account.onsite_sponsored_products_enabled
    return {
        "Account Name": account.name,
        "Account Id": account.id,
        "Account Currency Code": account.currency,
        "Retailer Name": supply.name,
        "Origin": supply.name,
        "Origin Id": supply.id,
        "Account Service": "Managed Service" if managed else "Self-Service",
    }


def _drawn_on(balance: Balance) -> Row:
    details: Row = {
        "Balance Name": balance.name,
        "Purchase Order": balance.po_number,
        "Balance Start Date": balance.start_date.isoformat(),
        "Private Market Payment Option": balance.billing,
    }
    network = balance.billing == "billByCriteo"
    return (dict.fromkeys(details) if network else details) | {
        "Balance Id": balance.id,
        "Budget Model": "Criteo" if network else "Retailer",
        "Account Category": "Network Demand" if network else "Private Market Demand Brand",
    }


def _of_balance(world: World, options: Options, balance: Balance, spent: Cost) -> Iterator[Row]:
    gifts = spent.credit + spent.value_add if options.report_media_is_gross else ZERO
    clicks = (spent.media * 2).to_integral_value(ROUND_DOWN)
    amounts = [spent.media + gifts, spent.credit, spent.value_add]
    amounts += [clicks, clicks * 160, spent.ssp_fee, spent.managed_fee]
    items = list(_line_items(world, balance))
    if any(amounts):
        unit = Decimal(1).scaleb(-options.report_decimals)
        shares = {
            name: _shares(amount, len(items), Decimal(1) if name in _COUNTS else unit)
            for name, amount in zip(FIGURES, amounts, strict=True)
        }
        for number, item in enumerate(items):
            figures: Row = {name: each[number] for name, each in shares.items()}
            yield item | figures | {"Is Unbillable": "False"}
    if spent.unbillable:
        figures = dict.fromkeys(FIGURES, ZERO)
        figures["Working Media Spend"] = spent.unbillable
        yield items[0] | figures | {"Is Unbillable": "True"}


def _line_items(world: World, balance: Balance) -> Iterator[Row]:
    """Of the campaigns that are mapped now, since the world keeps no past of its mappings."""
    mapped = sorted(balance.campaign_ids & world.campaigns.keys())
    campaigns = {id: world.campaigns[id].name for id in mapped}
    for id, name in (campaigns or {f"{balance.id}0": "Earlier campaign"}).items():
        for number, placement in enumerate(_LINE_ITEMS, 1):
            yield {
                "Campaign Id": id,
                "Campaign Name": name,
                "Campaign Type": "Sponsored Products",
                "Buy Type": "Auction",
                "Line Item Id": f"{id}{number}",
                "Line Item Name": f"{name}: {placement}",
            }


def _shares(amount: Decimal, parts: int, unit: Decimal) -> list[Decimal]:
    """Uneven, and adding up exactly."""
    whole = sum(range(2, parts + 2))
    later = [(amount * weight / whole).quantize(unit, ROUND_DOWN) for weight in range(parts, 1, -1)]
    return [amount - sum(later), *later]
