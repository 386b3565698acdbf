"""Criteo's operations. Requests follow its OpenAPI document; replies may follow its pages too."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import IO, Any
from urllib.parse import quote

from pydantic.alias_generators import to_camel, to_pascal

from . import records
from .errors import Forbidden
from .paging import Listing, Paging, read_all
from .replies import MixedReply, R, Reply
from .transport import Call, Download, Line, Transport

ACCOUNTS_PER_FEE_CALL = 25
REPORT_CALLS_PER_MINUTE = 40
_BALANCE_FIELDS = {
    "name": "name",
    "memo": "memo",
    "po_number": "retailerPoNumber",
    "start_date": "startDate",
    "end_date": "endDate",
}
_BALANCES_HINT = (
    "Only supply and Private Market accounts can change balances; others are read-only."
)
_FEES_HINT = (
    "Fees also need the consent of the retailer's own account, and Criteo must have switched on "
    "Private Market Fees for it."
)
NO_FEES_ADVICE = (
    "If the retailer has no Private Market fees, set CRITEO_FEES=off. Otherwise ask Criteo to "
    "switch them on, and have the retailer's own account consent to the application."
)
_MAPPING_HINT = "The campaigns must also belong to the advertiser that the balance is for."


class Permission(StrEnum):
    ACCOUNTS_READ = "Accounts Read"
    ACCOUNTS_MANAGE = "Accounts Manage"
    BALANCE_READ = "Balance Read"
    BALANCE_MANAGE = "Balance Manage"
    BILLING_READ = "Billing Read"
    CAMPAIGN_READ = "Campaign Read"
    CAMPAIGN_MANAGE = "Campaign Manage"


class Criteo:
    """Reads retry. Writes run at most once, and their errors say whether they ran."""

    def __init__(self, transport: Transport, *, line: Line, fees_line: Line | None = None) -> None:
        self.transport = transport
        self._line = line
        self._fees_line = fees_line or line

    def application(self) -> records.Application:
        call = Call("GET", "/me", "basic")
        return self.transport.read(self._line, call).record(records.Application)

    def accounts(self) -> Listing[records.Account]:
        """From whichever application may list them."""
        call = Call("GET", "/accounts", Permission.ACCOUNTS_READ)
        try:
            return self._list(records.Account, Paging.BY_INDEX, call)
        except Forbidden:
            if self._fees_line is self._line:
                raise
        # This raises if the cause is withdrawn consent, which the other's list would only hide.
        self.application()
        return self._list(records.Account, Paging.BY_INDEX, call, line=self._fees_line)

    def child_accounts(self, account_id: str) -> Listing[records.ChildAccount]:
        path = _path("account-management", "accounts", account_id, "private-market-child-accounts")
        call = Call("GET", path, Permission.ACCOUNTS_READ)
        return self._list(records.ChildAccount, Paging.BY_OFFSET, call, line=self._fees_line)

    def campaigns(self, account_id: str) -> Listing[records.Campaign]:
        call = Call("GET", _path("accounts", account_id, "campaigns"), Permission.CAMPAIGN_READ)
        return self._list(records.Campaign, Paging.BY_INDEX, call)

    def balances(self, account_id: str) -> Listing[records.Balance]:
        call = Call("GET", _path("accounts", account_id, "balances"), Permission.BALANCE_READ)
        return self._list(records.Balance, Paging.BY_OFFSET, call)

    def balance(self, balance_id: str) -> records.Balance:
        call = Call("GET", _path("balances", balance_id), Permission.BALANCE_READ)
        return _balance(self.transport.read(self._line, call), balance_id, records.Balance)

    def history(
        self, balance_id: str, *, types: Sequence[str] = ()
    ) -> Listing[records.HistoryEntry]:
        query = {"limitToChangeTypes": ",".join(map(to_camel, types))} if types else {}
        path = _path("balances", balance_id, "history")
        call = Call("GET", path, Permission.BALANCE_READ, query)
        return self._list(records.HistoryEntry, Paging.BY_OFFSET, call)

    def balance_campaigns(self, balance_id: str) -> Listing[records.Reference]:
        call = Call("GET", _path("balances", balance_id, "campaigns"), Permission.BALANCE_READ)
        return self._list(records.Reference, Paging.BY_INDEX, call)

    def fees(self, account_ids: Sequence[str] = ()) -> Listing[records.AccountFees]:
        """The fees of up to 25 accounts, or of every account."""
        body = _body({"accountIds": list(account_ids)}, "AccountFeesSearchRequest")
        call = Call("POST", "/accounts/fees/search", Permission.ACCOUNTS_READ, body=body)
        return self._list(records.AccountFees, Paging.BY_OFFSET, call, line=self._fees_line)

    def request_billing_report(
        self, supply_id: str, first: date, last: date
    ) -> records.ReportRequest:
        """A POST that changes nothing, so it is retried like a read, and made while read-only."""
        attributes = {
            "accountIds": [supply_id],
            "startDate": first.isoformat(),
            "endDate": last.isoformat(),
            "format": "csv",
        }
        call = replace(_about_a_report(), method="POST", body=_body(attributes))
        return self.transport.read(self._line, call).record(records.ReportRequest)

    def billing_report_status(self, request_id: str) -> records.ReportStatus:
        call = _about_a_report(request_id, "status")
        return self.transport.read(self._line, call).record(records.ReportStatus)

    def download_billing_report(self, request_id: str, file: IO[bytes], *, most_bytes: int) -> None:
        """Fills `file` with whatever came, to just past `most_bytes`."""
        call = replace(_about_a_report(request_id, "output"), download=Download(file, most_bytes))
        self.transport.read(self._line, call)

    def create_balance(
        self,
        account_id: str,
        *,
        name: str,
        start_date: date,
        spend_type: str,
        deposited: Decimal | None,
        end_date: date | None = None,
        po_number: str = "",
        memo: str = "",
    ) -> records.Balance:
        attributes = {
            "name": name,
            "startDate": start_date.isoformat(),
            "spendType": to_pascal(spend_type),
            "deposited": deposited,
            "endDate": end_date.isoformat() if end_date else None,
            "retailerPoNumber": po_number or None,
            "memo": memo or None,
        }
        body = _body({key: value for key, value in attributes.items() if value is not None})
        path = _path("accounts", account_id, "balances")
        reply = self._write(Call("POST", path, Permission.BALANCE_MANAGE, body=body))
        return reply.record(records.WrittenBalance)

    def modify_balance(
        self, account_id: str, balance_id: str, fields: Mapping[str, str | date | None]
    ) -> records.Balance:
        """Sends only `fields`. An `end_date` of None clears it."""
        attributes: dict[str, Any] = {
            _BALANCE_FIELDS[name]: value.isoformat() if isinstance(value, date) else value
            for name, value in fields.items()
        }
        if "endDate" in attributes:
            attributes["endDate"] = {"value": attributes["endDate"]}
        path = _path("accounts", account_id, "balances", balance_id)
        call = Call("PATCH", path, Permission.BALANCE_MANAGE, body=_body(attributes))
        return _balance(self._write(call), balance_id)

    def add_funds(
        self, account_id: str, balance_id: str, *, amount: Decimal, memo: str, po_number: str = ""
    ) -> records.Balance:
        """A negative amount removes funds. The memo and PO number replace the balance's."""
        attributes: dict[str, Any] = {"deltaAmount": amount, "memo": memo}
        if po_number:
            attributes["retailerPoNumber"] = po_number
        path = _path("accounts", account_id, "balances", balance_id, "add-funds")
        call = Call("POST", path, Permission.BALANCE_MANAGE, body=_body(attributes))
        return _balance(self._write(call), balance_id)

    def append_campaigns(self, balance_id: str, campaign_ids: Sequence[str]) -> list[str]:
        """Returns the campaigns that are mapped afterwards."""
        return self._map(balance_id, campaign_ids, "append")

    def delete_campaigns(self, balance_id: str, campaign_ids: Sequence[str]) -> list[str]:
        """Returns the campaigns that are mapped afterwards."""
        return self._map(balance_id, campaign_ids, "delete")

    def update_fees(self, account_ids: Sequence[str], fees: records.Fees) -> records.FeeUpdate:
        attributes = {
            "accountIds": list(account_ids),
            "fees": fees.model_dump(by_alias=True, exclude_none=True),
        }
        body = _body(attributes, "AccountFeesUpdateRequest")
        call = Call("POST", "/accounts/fees/update", Permission.ACCOUNTS_MANAGE, body=body)
        reply = self.transport.write(self._fees_line, replace(call, hint=_FEES_HINT))
        return reply.record(records.FeeUpdate) if reply.get("data") else records.FeeUpdate()

    def _map(self, balance_id: str, campaign_ids: Sequence[str], verb: str) -> list[str]:
        body = _body({"ids": list(campaign_ids)}, f"{verb.title()}CampaignsRequest")
        path = _path("balances", balance_id, "campaigns", verb)
        reply = self._write(
            Call("POST", path, Permission.CAMPAIGN_MANAGE, body=body), _MAPPING_HINT
        )
        if isinstance(data := reply.get("data"), list):
            # Version 2026-01 answers with a list of campaigns.
            reply = replace(reply, body={"data": {"ids": [_id_of(item) for item in data]}})
        return reply.record(records.MappedCampaigns).ids

    def _write(self, call: Call, hint: str = _BALANCES_HINT) -> Reply:
        return self.transport.write(self._line, replace(call, hint=hint))

    def _list(
        self, model: type[R], paging: Paging, call: Call, *, line: Line | None = None
    ) -> Listing[R]:
        def fetch(page: dict[str, int]) -> Reply:
            paged = replace(call, query={**(call.query or {}), **page})
            try:
                return self.transport.read(line or self._line, paged)
            except MixedReply as error:
                if not error.reply.get("data"):
                    raise
                return error.reply

        return read_all(model, paging, fetch)


def _path(*segments: str) -> str:
    return "".join(f"/{quote(segment, safe='')}" for segment in segments)


def _about_a_report(*segments: str) -> Call:
    path = _path("billing", "partner-report", *segments)
    return Call("GET", path, Permission.BILLING_READ, is_about_a_report=True)


def _body(attributes: Mapping[str, Any], type_name: str | None = None) -> dict[str, Any]:
    return {"data": {"attributes": attributes} | ({"type": type_name} if type_name else {})}


def _id_of(item: object) -> object:
    return item.get("id") if isinstance(item, dict) else None


def _balance(
    reply: Reply, balance_id: str, model: type[records.Balance] = records.WrittenBalance
) -> records.Balance:
    balance = reply.record(model)
    if balance.id != balance_id:
        raise reply.unreadable("it describes another balance.")
    return balance
