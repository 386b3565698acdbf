"""Search, filters and sorting for a list, all read from the URL."""

from collections.abc import Mapping
from datetime import date, timedelta, tzinfo
from functools import cached_property
from typing import Any, ClassVar

import django_filters
from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import Expression, F, QuerySet
from django.utils import timezone

from finance_portal.core import text_index
from finance_portal.core.dates import midnight
from finance_portal.core.ordering import Alphabetical
from finance_portal.core.text import searchable
from finance_portal.users.preferences import zone_named

from .forms import PlainSelect

LONGEST_SEARCH = 200
MOST_SAMPLED = 100


class ListFilter(django_filters.FilterSet):
    """`sorts` maps each name that `?sort=` takes to a field, or to an expression that is never
    null. A leading minus reverses it.
    """

    search_hint: ClassVar[str]
    search_field: ClassVar[str] = "search_text"
    sorts: ClassVar[Mapping[str, str | Expression]]
    default_sort: ClassVar[str]

    q = django_filters.CharFilter(label="Search", method="filter_text", max_length=LONGEST_SEARCH)

    def __init__(self, query: Mapping[str, str], records: QuerySet[Any]) -> None:
        super().__init__(dict(query.items()), records)

    def search(self, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        """By default, every word must occur in `search_field`."""
        words = searchable(text).split()
        records = text_index.narrow(records, words)
        for word in words:
            records = records.filter(**{f"{self.search_field}__contains": word})
        return records

    def filter_text(self, records: QuerySet[Any], name: str, text: str) -> QuerySet[Any]:
        return self.search(records, text)

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if self.form.errors:
            return queryset.none()
        return self.ordered(super().filter_queryset(queryset))

    def ordered(self, records: QuerySet[Any]) -> QuerySet[Any]:
        key, descending = self.sorts[self.sort.removeprefix("-")], self.sort.startswith("-")
        required = [field.name for field in records.model._meta.fields if not field.null]
        # Saying where nulls go keeps a database from using a plain index, so only where needed.
        nulls_last = True if isinstance(key, str) and key not in required else None
        value = F(key) if isinstance(key, str) else key
        if isinstance(value, Alphabetical) and self.data.get("q"):
            # PostgreSQL would walk the index of names in the hope of early matches, but names
            # that match lie together. It has no index of the bare column, so it searches first.
            (value,) = value.get_source_expressions()
        order = value.desc if descending else value.asc
        return records.order_by(order(nulls_last=nulls_last), "-pk" if descending else "pk")

    def count(self) -> int:
        return int(self.qs.count())

    @classmethod
    def matches(cls, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        """All the matches in order, without the cost of a form."""
        found = cls({}, records)
        return found.ordered(found.search(records, text))

    @classmethod
    def sample(cls, records: QuerySet[Any], text: str) -> QuerySet[Any]:
        """Some of the matches, in order, so that the database need not find them all."""
        found = cls({}, records)
        # By ID, because in the order of names the matches of a word all lie together, maybe last.
        some = found.search(records, text).order_by("pk").values("pk")[:MOST_SAMPLED]
        return found.ordered(records.filter(pk__in=some))

    @cached_property
    def sort(self) -> str:
        asked = str(self.data.get("sort", ""))
        return asked if asked.removeprefix("-") in self.sorts else self.default_sort

    @property
    def has_days(self) -> bool:
        return any(self.data.get(n) for n, each in self.filters.items() if isinstance(each, _Day))

    @property
    def zone(self) -> tzinfo:
        """In which days begin. It is in the address, so an export is the same for everyone."""
        return zone_named(self.data.get("zone", "")) or timezone.get_current_timezone()

    @property
    def problems(self) -> list[str]:
        return [f"{field.label}: {error}" for field in self.form for error in field.errors]

    @property
    def description(self) -> str:
        """The filters in use, in words."""
        parts = []
        for field in self.form:
            if value := field.value():
                labels = dict(getattr(field.field, "choices", ()))
                parts.append(f"{field.label}: {labels.get(value, value)}")
        if self.has_days and self.data.get("zone"):
            parts.append(f"Time zone: {self.zone}")
        return "; ".join(parts)


class Choice(django_filters.ChoiceFilter):
    def __init__(self, *args: Any, empty_label: str = "All", **kwargs: Any) -> None:
        super().__init__(*args, empty_label=empty_label, widget=PlainSelect, **kwargs)


class Hidden(django_filters.CharFilter):
    """Set by a link from another page, and shown as a chip."""

    def __init__(self, field_name: str, *, label: str, **options: Any) -> None:
        super().__init__(field_name, label=label, widget=forms.HiddenInput, **options)


class HiddenNumber(Hidden):
    field_class = forms.IntegerField

    def __init__(self, field_name: str, *, label: str) -> None:
        super().__init__(field_name, label=label, min_value=0, max_value=2**63 - 1)


class _Day(django_filters.DateFilter):
    days_later: ClassVar[int]

    def __init__(self, field_name: str, *, label: str, lookup_expr: str) -> None:
        super().__init__(
            field_name,
            label=label,
            lookup_expr=lookup_expr,
            widget=forms.DateInput({"type": "date"}),
            validators=[MinValueValidator(date(1900, 1, 1)), MaxValueValidator(date(2999, 12, 31))],
        )

    def filter(self, qs: QuerySet[Any], value: date | None) -> QuerySet[Any]:
        # Compared with a moment, not by date, so that an index can serve.
        if value is None:
            return qs
        moment = midnight(value + timedelta(days=self.days_later), self.parent.zone)
        return qs.filter(**{f"{self.field_name}__{self.lookup_expr}": moment})


class Since(_Day):
    days_later = 0

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, label="From", lookup_expr="gte")


class Until(_Day):
    days_later = 1

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, label="To", lookup_expr="lt")
