from collections.abc import Mapping
from typing import Any, ClassVar

from django.core.validators import RegexValidator
from django.db.models import Q, QuerySet

from balances.statements import months
from finance_portal.accounts.filters import currencies
from finance_portal.core.ordering import BY_NAME
from finance_portal.pages.filters import Choice, Hidden, ListFilter

_MONTH = RegexValidator(rf"\A{months.PATTERN}\Z", "Give it as YYYY-MM, such as 2026-09.")
_NO_PO = "To invoice, with no PO number"


class _LineFilter(ListFilter):
    """`shown` has each choice of `show`: its label, and the lines that it keeps."""

    search_hint = "Advertiser, PO number, balance or ID"
    shown: ClassVar[Mapping[str, tuple[str, Q]]]

    currency = Choice(label="Currency", choices=currencies)
    show = Choice(label="Show", method="filter_show")

    def __init__(self, query: Mapping[str, str], records: QuerySet[Any]) -> None:
        super().__init__(query, records)
        self.filters["show"].extra["choices"] = [(key, each[0]) for key, each in self.shown.items()]

    def filter_show(self, records: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return records.filter(self.shown[value][1])


class MonthFilter(_LineFilter):
    sorts = {
        "name": "position",
        **{name: name for name in ("working_media", "to_invoice", "drawn_down", "due")},
    }
    default_sort = "name"
    shown = {
        "invoice": ("To invoice", Q(to_invoice__gt=0) | Q(to_invoice__lt=0)),
        "due": ("Not released yet", ~Q(due=0)),
        "no_po": (_NO_PO, Q(to_invoice__gt=0, po_number="")),
        "prepaid": ("Drawn down", Q(drawn_down__gt=0) | Q(drawn_down__lt=0)),
        "criteo": ("Billed by Criteo", ~Q(by_criteo=0)),
        "unbillable": ("Unbillable", ~Q(unbillable=0)),
    }


class DueFilter(_LineFilter):
    sorts = {"name": BY_NAME, "month": "month", "amount": "due"}
    default_sort = "name"
    shown = {
        "debits": ("Debits", Q(due__gt=0)),
        "credits": ("Credits", Q(due__lt=0)),
        "corrections": ("Corrections", Q(corrects=True)),
        "no_po": (_NO_PO, Q(due__gt=0, po_number="")),
    }


class ReleasedFilter(_LineFilter):
    sorts = {"number": "id", "month": "month", "amount": "amount"}
    default_sort = "number"
    shown = {
        "debits": ("Debits", Q(amount__gt=0)),
        "credits": ("Credits", Q(amount__lt=0)),
        "corrections": ("Corrections", Q(corrects=True)),
    }

    release = Hidden("release", label="Release")
    month = Hidden(
        "release__month", label="Released under", method="filter_month", validators=[_MONTH]
    )

    def filter_month(self, records: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return records.filter(release__month=months.parse(value))
