"""Criteo's records, read from either its OpenAPI document's spelling or its pages'."""

import re
from datetime import UTC, date, datetime
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import (
    AfterValidator,
    AliasChoices,
    AliasPath,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    model_validator,
)
from pydantic.alias_generators import to_camel, to_snake

LARGEST_AMOUNT = Decimal(10) ** 14
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def clean_text(value: object) -> object:
    """Turn null into empty text, and drop the characters that no database stores."""
    if value is None:
        return ""
    if isinstance(value, int | Decimal):
        return str(value)
    return _UNSTORABLE.sub("", value) if isinstance(value, str) else value


def _amount(value: Decimal) -> Decimal:
    if not value.is_finite() or abs(value) >= LARGEST_AMOUNT:
        raise ValueError("the amount is out of range")
    # Criteo computes in doubles; anything past four places is their noise.
    return value.quantize(Decimal("0.0001"))


def _day(value: object) -> object:
    # Older replies give a timestamp in the account's zone, and "" for no date.
    return value[:10] or None if isinstance(value, str) else value


def _moment(value: datetime) -> datetime:
    return value if value.tzinfo else value.replace(tzinfo=UTC)


Text = Annotated[str, BeforeValidator(clean_text)]
Id = Annotated[str, Field(pattern=r"^[\w-]{1,64}$"), BeforeValidator(clean_text)]
# Enum values stay text, so that one Criteo adds later is kept and stops nothing.
Word = Annotated[Text, AfterValidator(lambda word: to_snake(word) or "unknown")]
Amount = Annotated[Decimal, AfterValidator(_amount)]
# Criteo allows a rate two decimal places, and may count trailing zeros.
Rate = Annotated[Amount, Field(ge=0, le=1), PlainSerializer(lambda rate: rate.normalize())]
Moment = Annotated[datetime, AfterValidator(_moment)]


class Record(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, frozen=True)


class Application(Record):
    name: Text = ""
    application_id: Text = ""


class ReportStatus(Record):
    status: Word
    error_message: Text = ""


class ReportRequest(Record):
    id: Annotated[Text, Field(min_length=1, max_length=500)]


class Account(Record):
    id: Id
    name: Text
    type: Word = "unknown"
    subtype: Word = Field("unknown", validation_alias=AliasChoices("subtype", "subType"))
    company_name: Text = ""
    currency: Annotated[str, Field(pattern=r"^[A-Za-z]{3}$"), AfterValidator(str.upper)]
    time_zone: Text = ""


class ChildAccount(Record):
    id: Id
    name: Text = ""


class Balance(Record):
    """Replies to writes omit some fields; `model_fields_set` tells which ones came."""

    id: Id
    name: Text
    po_number: Text = Field("", validation_alias=AliasChoices("retailerPoNumber", "poNumber"))
    criteo_po_number: Text = ""
    retailer_id: Text = ""
    memo: Text = ""
    deposited: Amount | None
    spent: Amount
    remaining: Amount | None
    start_date: Annotated[date, BeforeValidator(_day)]
    end_date: Annotated[date | None, BeforeValidator(_day)] = None
    status: Word = "unknown"
    spend_type: Word = "unknown"
    billing: Word = Field("unknown", validation_alias="privateMarketBillingType")
    created_at: Moment | None = None
    updated_at: Moment | None = None
    spent_is_known: bool = True

    @model_validator(mode="before")
    @classmethod
    def _tell_uncapped_from_zero(cls, data: dict[str, Any]) -> dict[str, Any]:
        balance_type = str(data.get("balanceType")).lower()
        if balance_type == "uncapped":
            # The OpenAPI document allows no null in a list, so the figures may be zeros.
            return data | {"deposited": None, "remaining": None}
        if balance_type == "capped" and data.get("deposited") is None:
            raise ValueError("a capped balance has no deposit")
        return {"remaining": None} | data

    @model_validator(mode="after")
    def _derive_remaining(self) -> Self:
        if self.deposited is not None and self.remaining is None:
            return self.model_copy(update={"remaining": self.deposited - self.spent})
        return self


class WrittenBalance(Balance):
    """The reply to a write may leave `spent` out, which says nothing against the write."""

    @model_validator(mode="before")
    @classmethod
    def _allow_unknown_spend(cls, data: dict[str, Any]) -> dict[str, Any]:
        return data | {"spent": 0, "spentIsKnown": False} if data.get("spent") is None else data


class Campaign(Record):
    id: Id
    name: Text
    status: Word = "unknown"
    type: Word = "unknown"
    retailer_id: Text = ""
    # None when Criteo leaves the list out, which is not the same as an empty one.
    drawable_balance_ids: list[Id] | None = None


class Reference(Record):
    id: Id


class MappedCampaigns(Record):
    ids: list[Id]


class HistoryEntry(Record):
    at: Moment = Field(validation_alias="dateOfModification")
    type: Word = Field(validation_alias="changeType")
    user: Text = Field("", validation_alias="modifiedByUser")
    memo: Text = ""
    previous: Text = Field("", validation_alias=AliasPath("changeDetails", "previousValue"))
    current: Text = Field("", validation_alias=AliasPath("changeDetails", "currentValue"))
    change: Text = Field("", validation_alias=AliasPath("changeDetails", "changeValue"))


@lru_cache
def history_amount(value: str) -> Decimal | None:
    """Read one of a history entry's values as an amount, if it is one."""
    try:
        return _amount(Decimal(value))
    except (InvalidOperation, ValueError):
        return None


class DemandManagedFee(Record):
    rate: Rate


class ManagedServiceFee(Record):
    rate: Rate
    onsite_display_enabled: bool
    onsite_sponsored_products_enabled: bool


class Fees(Record):
    demand_managed: DemandManagedFee | None = None
    managed_service: ManagedServiceFee | None = None


class AccountFees(Record):
    id: Id = Field(validation_alias="accountId")
    fees: Annotated[Fees, BeforeValidator(lambda fees: fees or {})]


class FeeUpdate(Record):
    """Both lists are empty after a 204, which says nothing about what took."""

    updated_ids: list[Id] = Field([], validation_alias="successfullyUpdatedAccountIds")
    failed_ids: list[Id] = Field([], validation_alias="failedUpdateAccountIds")
