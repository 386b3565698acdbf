"""Records as Criteo's JSON, in each of its spellings."""

from datetime import UTC, datetime, tzinfo

from .options import Options, Spelling
from .records import ZERO, Account, Balance, Campaign, HistoryEntry
from .wire import Json
from .world import history_text

_COUNTRIES = {"CAD": "CA", "EUR": "DE", "GBP": "GB", "JPY": "JP"}


def envelope(data: Json | list[Json]) -> Json:
    return {"data": data, "warnings": [], "errors": []}


def resource(type: str, attributes: Json, id: str | None = None) -> Json:
    return ({} if id is None else {"id": id}) | {"type": type, "attributes": attributes}


def account(account: Account, parent: Account | None) -> Json:
    attributes = {
        "name": account.name,
        "type": account.type,
        "countries": [_country(account)],
        "currency": account.currency,
        "parentAccountLabel": (parent or account).name,
        "timeZone": account.time_zone,
        "companyName": account.name,
        "onBehalfCompanyName": None,
    }
    if account.type == "demand":
        attributes["subtype"] = "brand"
    return resource("RetailMediaAccount", attributes, account.id)


def child_account(account: Account) -> Json:
    attributes = {
        "name": account.name,
        "type": _capitalized(account.type),
        "subType": "Brand",
        "countryIds": [_country(account)],
        "currencyId": account.currency,
        "timeZone": account.time_zone,
        "companyName": account.name,
        "onBehalfCompanyName": None,
    }
    return resource("RetailMediaChildAccount", attributes, account.id)


def fees(account: Account, spelling: Spelling) -> Json:
    managed_service = {
        "rate": account.managed_service_rate,
        "onsiteSponsoredProductsEnabled": account.onsite_sponsored_products_enabled,
        "onsiteDisplayEnabled": account.onsite_display_enabled,
    }
    kinds: dict[str, Json] = {
        "demandManaged": {"rate": account.demand_managed_rate},
        "managedService": managed_service,
    }
    # Nothing says whether a fee type that an account lacks is null or left out, so both occur.
    lacking = dict.fromkeys(kinds) if spelling == "openapi" else {}
    present = {name: fee for name, fee in kinds.items() if fee["rate"] is not None}
    attributes = {"accountId": account.id, "fees": lacking | present}
    return resource("PrivateMarketAccountFees", attributes)


def campaign(campaign: Campaign, balance_ids: list[str] | None) -> Json:
    attributes: Json = {
        "accountId": campaign.account_id,
        "name": campaign.name,
        "type": "auction",
        "status": campaign.status,
        "retailerId": _numeric(campaign.retailer_id),
        "budget": None,
        "budgetSpent": None,
        "budgetRemaining": None,
        "isAutoDailyPacing": False,
        "promotedBrandIds": [],
        "clickAttributionWindow": "30D",
        "viewAttributionWindow": "none",
        "startDate": None,
        "endDate": None,
        "createdAt": _timestamp(campaign.created_at),
        "updatedAt": _timestamp(campaign.created_at),
    }
    if balance_ids is not None:
        attributes["drawableBalanceIds"] = balance_ids
    return resource("RetailMediaCampaign", attributes, campaign.id)


def balance(balance: Balance, status: str, spelling: Spelling) -> Json:
    """A balance as it is listed, and as it is read by its ID alone."""
    if spelling == "legacy":
        return old_balance(balance, status)
    attributes = _common(balance, status) | {
        "retailerPoNumber": balance.po_number,
        "criteoPoNumber": balance.criteo_po_number,
        "retailerId": _numeric(balance.retailer_id),
    }
    if spelling == "openapi":
        attributes |= {"spendType": balance.spend_type, "retailerId": balance.retailer_id}
        if balance.deposited is None:  # The document allows no null here.
            attributes |= {"deposited": ZERO, "remaining": ZERO}
    return resource("BalanceV1", attributes, balance.id)


def old_balance(balance: Balance, status: str) -> Json:
    attributes = _common(balance, status) | {"poNumber": balance.po_number}
    return resource("BalanceResponseV2", attributes, balance.id)


def written_balance(balance: Balance, status: str, spelling: Spelling, *, patched: bool) -> Json:
    """The whole reply to a write. In the document a PATCH has a shape of its own."""
    if spelling != "openapi":
        old = old_balance(balance, status)
        attributes = old.pop("attributes")
        return old | envelope({"attributes": attributes})
    attributes = _common(balance, status) | {"retailerPoNumber": balance.po_number}
    if patched:
        attributes["spendType"] = balance.spend_type
    kind = "BalanceResponseV1" if patched else "BalanceResponseV3"
    return envelope(resource(kind, attributes, balance.id))


def history_entry(entry: HistoryEntry, zone: tzinfo, spelling: Spelling, options: Options) -> Json:
    change, kind = entry.change, str(entry.change_type)
    if change is not None and not options.removal_sign_negative:
        change = abs(change)
    attributes = {
        "changeType": kind if spelling == "openapi" else _capitalized(kind),
        "changeDetails": {
            "previousValue": entry.previous,
            "currentValue": entry.current,
            "changeValue": history_text(change),
        },
        "dateOfModification": _timestamp(entry.at, zone),
        "modifiedByUser": entry.user,
        "memo": entry.memo if options.history_memos else None,
    }
    return resource("BalanceHistoryChangeDataCaptureV1", attributes)


def _common(balance: Balance, status: str) -> Json:
    # Read once, since spend may take a step between two reads.
    deposited, spent = balance.deposited, balance.spent
    return {
        "name": balance.name,
        "memo": balance.memo,
        "deposited": deposited,
        "spent": spent,
        "remaining": None if deposited is None else max(ZERO, deposited - spent),
        "startDate": balance.start_date.isoformat(),
        "endDate": balance.end_date.isoformat() if balance.end_date else None,
        "status": status,
        "createdAt": _timestamp(balance.created_at),
        "updatedAt": _timestamp(balance.updated_at),
        "balanceType": "uncapped" if deposited is None else "capped",
        "spendType": _capitalized(balance.spend_type),
        "privateMarketBillingType": balance.billing,
    }


def _timestamp(moment: datetime, zone: tzinfo = UTC) -> str:
    return moment.astimezone(zone).isoformat(timespec="seconds")


def _capitalized(word: str) -> str:
    return word[:1].upper() + word[1:]


def _numeric(id: str | None) -> int | None:
    return None if id is None else int(id)


def _country(account: Account) -> str:
    return _COUNTRIES.get(account.currency, "US")
