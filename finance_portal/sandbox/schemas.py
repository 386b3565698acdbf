"""Request bodies: the OpenAPI document's types, with the limits that Criteo's pages add.

Where the document lets a body carry unknown fields, they are ignored here too. So the pages'
`poNumber` is refused in a PATCH, but silently dropped from a creation or a change of funds.
"""

import re
from datetime import date
from decimal import Decimal
from typing import Annotated, ClassVar, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError
from pydantic.alias_generators import to_camel

from . import problems
from .problems import Refusal

_LARGEST_AMOUNT = Decimal(10) ** 18


def _number(value: object) -> object:
    return Decimal(value) if type(value) is int else value


def _day(value: object) -> object:
    if isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        return date.fromisoformat(value)
    return value


def _day_or_blank(value: object) -> object:
    return None if value == "" else _day(value)


Amount = Annotated[
    Decimal, Field(gt=-_LARGEST_AMOUNT, lt=_LARGEST_AMOUNT), BeforeValidator(_number)
]
Deposit = Annotated[Decimal, Field(ge=0, lt=_LARGEST_AMOUNT), BeforeValidator(_number)]
Rate = Annotated[Decimal, Field(ge=0, le=1, decimal_places=2), BeforeValidator(_number)]
Day = Annotated[date, BeforeValidator(_day)]
LastDay = Annotated[date | None, BeforeValidator(_day_or_blank)]
Name = Annotated[str, Field(max_length=255, pattern=r"\S")]
PoNumber = Annotated[str, Field(max_length=32)]
Memo = Annotated[str, Field(max_length=250)]


class Model(BaseModel):
    model_config = ConfigDict(strict=True, alias_generator=to_camel, extra="forbid")


class Attributes(Model):
    """What a body holds under `data.attributes`."""

    not_nullable: ClassVar[tuple[str, ...]] = ()  # Optional, yet never null.

    @classmethod
    def refusal(cls, detail: str) -> Refusal:
        return problems.unreadable(detail)

    @classmethod
    def from_body(cls, body: object) -> Self:
        attributes = cls._unwrap(body)
        for name in cls.not_nullable:
            if name in attributes and attributes[name] is None:
                raise cls.refusal(f"data.attributes.{name}: it may be left out, but not null.")
        try:
            return cls.model_validate(attributes)
        except ValidationError as error:
            first = error.errors()[0]
            path = ".".join(map(str, first["loc"]))
            raise cls.refusal(f"data.attributes.{path}: {first['msg']}.") from error

    @classmethod
    def _unwrap(cls, body: object) -> dict[str, object]:
        match body:
            case {"data": {"attributes": dict(attributes), **beside}, **outside}:
                kind = beside.pop("type", None)
                closed = cls.model_config["extra"] == "forbid"
                if not isinstance(kind, str | None) or (closed and (beside or outside)):
                    raise cls.refusal("Only a textual type may accompany data.attributes.")
                return attributes
            case _:
                raise cls.refusal("The body must be a JSON object with data.attributes.")


class CreateBalance(Attributes, extra="ignore"):
    not_nullable = ("deposited",)

    name: Name
    start_date: Day
    spend_type: Literal["Onsite", "Offsite", "OffsiteAwareness"]
    deposited: Deposit | None = None
    end_date: LastDay = None
    retailer_po_number: PoNumber | None = None
    memo: Memo | None = None


class EndDate(Model):
    value: LastDay = None


class ModifyBalance(Attributes):
    name: Name | None = None
    start_date: Day | None = None
    end_date: EndDate | None = None
    retailer_po_number: PoNumber | None = None
    memo: Memo | None = None


class AddFunds(Attributes, extra="ignore"):
    not_nullable = ("memo", "retailerPoNumber")

    delta_amount: Amount
    retailer_po_number: PoNumber | None = None
    memo: Memo | None = None


class CampaignIds(Attributes):
    ids: list[str]


class ReportRequest(Attributes):
    start_date: Day
    end_date: Day
    format: Literal["json", "csv"] = "json"
    account_ids: Annotated[list[str], Field(min_length=1)] | None = None
    retailer_ids: Annotated[list[int], Field(min_length=1)] | None = None


class FeeAttributes(Attributes):
    @classmethod
    def refusal(cls, detail: str) -> Refusal:
        return problems.invalid_model(detail)


class FeeSearch(FeeAttributes):
    account_ids: Annotated[list[str], Field(max_length=25)] | None = None


class DemandManaged(Model):
    rate: Rate


class ManagedService(Model):
    rate: Rate
    onsite_display_enabled: bool
    onsite_sponsored_products_enabled: bool


class Fees(Model):
    demand_managed: DemandManaged | None = None
    managed_service: ManagedService | None = None


class FeeUpdate(FeeAttributes):
    account_ids: Annotated[list[str], Field(min_length=1, max_length=25)]
    fees: Fees | None
