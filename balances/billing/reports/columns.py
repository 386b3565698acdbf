"""The report's columns, known by their keys and never by their places."""

import re
from dataclasses import dataclass

from finance_portal.core.errors import PortalError
from finance_portal.core.text import searchable
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading.headers import column_letters

MOST_COLUMNS = 200
LONGEST_HEADER = 200

# Criteo's headers, by the portal's names for them. Without one of these, a bill would be a guess.
REQUIRED = {
    "account_id": "AccountId",
    "currency": "AccountCurrencyCode",
    "balance_id": "BalanceId",
    "unbillable": "IsUnbillable",
    "working_media": "WorkingMediaSpend",
    "credit": "CreditSpend",
    "value_add": "ValueAddSpend",
}
KNOWN = REQUIRED | {
    "account_name": "AccountName",
    "retailer": "RetailerName",
    "category": "AccountCategory",
    "service": "AccountService",
    "budget_model": "BudgetModel",
    "balance_name": "BalanceName",
    "po_number": "PurchaseOrder",
    "payment_option": "PrivateMarketPaymentOption",
    "campaign_id": "CampaignId",
    "campaign_name": "CampaignName",
    "line_item_id": "LineItemId",
    "line_item_name": "LineItemName",
}
AMOUNTS = ("working_media", "credit", "value_add")
START_DATE = "balancestartdate"
# Criteo describes these too, but nothing is worked out from them.
_DESCRIPTIVE = {"origin", "originid", "campaigntype", "buytype", START_DATE}
_NAMES_AN_ID = re.compile(r"(?:(?<![A-Za-z])[Ii]|(?<=[a-z])I)[Dd]\W*$")


class Unreadable(PortalError):
    """The file is not a whole billing report. The message says why."""


def key_of(header: str) -> str:
    """The same in any case or punctuation: "SSP fee" and "ssp_fee" are both "sspfee"."""
    spelt_out = header.replace("%", "percent")  # A fee's rate is not the fee.
    return "".join(char for char in searchable(spelt_out) if char.isalnum())


_BY_KEY = {key_of(header): name for name, header in KNOWN.items()}


def is_known(header: str) -> bool:
    return len(header) <= LONGEST_HEADER and key_of(header) in _BY_KEY


@dataclass(frozen=True)
class Columns:
    headers: list[str]
    known: dict[str, int]  # Places by name.
    others: dict[str, int]  # Places by key.

    @classmethod
    def under(cls, header: list[str]) -> "Columns":
        headers = [" ".join(cell.split())[:LONGEST_HEADER] for cell in header]
        while headers and not headers[-1]:
            headers.pop()
        if len(headers) > MOST_COLUMNS:
            raise Unreadable(f"The file has more than {MOST_COLUMNS} columns.")
        found = cls(headers, {}, {})
        for place, heading in enumerate(headers):
            key = key_of(heading) or f"column{column_letters(place).lower()}"
            places, name = (found.known, _BY_KEY[key]) if key in _BY_KEY else (found.others, key)
            if places.setdefault(name, place) != place:
                raise Unreadable(f"Two columns are headed {quote(heading)}. Remove or rename one.")
        if not found.known:
            raise Unreadable(
                "This is not a Partner Billing Report: none of its first rows has headers such as "
                "AccountId and WorkingMediaSpend."
            )
        if missing := [header for name, header in REQUIRED.items() if name not in found.known]:
            noun = "columns" if missing[1:] else "column"
            raise Unreadable(f"The report lacks the {noun} {', '.join(missing)}.")
        return found

    @property
    def further(self) -> dict[str, str]:
        """The headers that Criteo does not describe, by key."""
        return {
            key: self.headers[place] or f"Column {column_letters(place)}"
            for key, place in self.others.items()
            if key not in _DESCRIPTIVE
        }

    @property
    def may_be_figures(self) -> set[str]:
        return {
            key
            for key, header in self.further.items()
            if self.headers[self.others[key]] and not _NAMES_AN_ID.search(header)
        }
