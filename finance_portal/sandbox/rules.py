"""What the API demands of a write, beyond a well-formed request."""

from collections.abc import Iterable
from datetime import date
from http import HTTPStatus

from . import problems
from .options import Options
from .records import Balance, Campaign
from .world import World


def check_writable(options: Options, account_id: str) -> None:
    if account_id in options.read_only_accounts:
        raise problems.forbidden("This type of account cannot change its balances.")


def check_editable(balance: Balance) -> None:
    if balance.retailer_id is not None:
        raise problems.BareRefusal(HTTPStatus.FORBIDDEN)
    if balance.billing not in ("billByRetailer", "notApplicable"):
        detail = "The API changes only balances that the retailer bills."
        raise problems.invalid("Invalid operation", detail)


def check_name_free(world: World, account_id: str, name: str) -> None:
    if any(balance.name == name for balance in world.balances_of(account_id)):
        raise problems.invalid("Invalid name", "Another balance of this account has that name.")


def check_dates(start: date, end: date | None) -> None:
    if end is not None and end < start:
        raise problems.invalid("Invalid enddate", "The end date lies before the start date.")


def own_campaigns(world: World, balance: Balance, ids: Iterable[str]) -> list[Campaign]:
    """The campaigns with these IDs, all of which must be in the balance's account."""
    campaigns = []
    for id in ids:
        campaign = world.campaigns.get(id)
        if campaign is None or campaign.account_id != balance.account_id:
            raise problems.forbidden(f"Campaign {id} is not in the account of this balance.")
        campaigns.append(campaign)
    return campaigns


def check_fit(balance: Balance, campaign: Campaign) -> None:
    if (campaign.retailer_id is None) != (balance.retailer_id is None):
        detail = f"Only one of campaign {campaign.id} and this balance is on a retailer budget."
        raise problems.mapping_mismatch("balance-type-mismatch", detail)
    if campaign.retailer_id != balance.retailer_id:
        detail = f"Campaign {campaign.id} runs at another retailer than this balance."
        raise problems.mapping_mismatch("retailer-id-mismatch", detail)
