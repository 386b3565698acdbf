from typing import Any

import django_filters
from django.core.validators import RegexValidator
from django.db.models import QuerySet

from balances.statements import months
from finance_portal.pages.filters import Choice, ListFilter

from ..amounts.selectors import SHOWN
from ..models.tie import SIZE_OF_DIFFERENCE


class TieFilter(ListFilter):
    search_hint = "Balance, account or PO number"
    sorts = {
        "name": "search_text",
        "reported": "reported",
        "spent": "spent",
        "difference": SIZE_OF_DIFFERENCE,
    }
    default_sort = "-difference"

    show = Choice(
        label="Show",
        choices=[(name, label) for name, (label, _) in SHOWN.items()],
        method="filter_show",
    )

    def filter_show(self, records: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return records.filter(SHOWN[value][1])


class FeeFilter(ListFilter):
    search_hint = "Account name or ID"
    sorts = {"name": "search_text", "amount": "amount"}
    default_sort = "name"

    show = Choice(label="Show", choices=[("off", "Charged while off")], method="filter_show")

    def filter_show(self, records: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return records.exclude(while_off=None)


class OfMonth(ListFilter):
    """For an export, whose address does not name the month."""

    month = django_filters.CharFilter(
        label="Month",
        method="filter_month",
        validators=[RegexValidator(f"^{months.PATTERN}$", "Give it as YYYY-MM.")],
    )

    def filter_month(self, records: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return records.filter(month=months.parse(value))


class TieExportFilter(TieFilter, OfMonth):
    pass


class FeeExportFilter(FeeFilter, OfMonth):
    pass
