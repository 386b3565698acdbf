"""The things that can be exported. Apps register theirs in `exports`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from django.db.models import Expression, F, Q, QuerySet

from finance_portal.core.errors import PortalError
from finance_portal.pages.filters import ListFilter
from finance_portal.sheets.writing import Column, row_of
from finance_portal.sync.freshness import freshness
from finance_portal.users.models import User

Row = Mapping[str, Any]

CHUNK = 500


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Iterator[Row]
    about: Sequence[tuple[str, str]]
    # Roughly how many rows there are. It decides whether a worker makes the file.
    size: Callable[[], int] = lambda: 0
    # What tells it from other tables of its title, such as its filters.
    scope: str = ""


class Source(Protocol):
    @property
    def name(self) -> str: ...

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        """Check the query and the user's rights now; read the rows only as they are taken."""


def _no_extras(record: Any) -> Row:
    return {}


@dataclass(frozen=True)
class Export:
    """A filtered list. A column takes the attribute of its key, unless `extras` gives a value or
    `lookups` an expression or a path, such as `account__name`.

    It is quickest without `extras` and properties, since then no model instance is made.
    """

    name: str
    title: str
    columns: Sequence[Column]
    select: Callable[[User | None], QuerySet[Any]]
    filter: type[ListFilter]
    extras: Callable[[Any], Row] = _no_extras
    feeds: Sequence[str] = ()
    lookups: Mapping[str, str | Expression | Q] = field(default_factory=dict)

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        found = self.filter(query, self.select(user))
        if not found.is_valid():
            raise PortalError(" ".join(found.problems))
        about = [("Filters", found.description or "None")]
        if self.feeds:
            about += age_of_data(user, *self.feeds)
        rows = self.rows(found.qs)
        return Table(self.title, self.columns, rows, about, found.count, found.description)

    def rows(self, records: QuerySet[Any]) -> Iterator[Row]:
        """`records` come from `select`, and may be filtered, ordered and sliced."""
        keys = [column.key for column in self.columns]
        # Under other names, since a key may be that of a field or a property.
        names = [f"_{key}" if key in self.lookups else key for key in keys]
        records = records.annotate(
            **{f"_{key}": F(to) if isinstance(to, str) else to for key, to in self.lookups.items()}
        )
        stored = {each.attname for each in records.model._meta.concrete_fields}
        if self.extras is _no_extras and {*stored, *records.query.annotations}.issuperset(names):
            for values in records.prefetch_related(None).values_list(*names).iterator(CHUNK):
                yield dict(zip(keys, values, strict=True))
            return
        attributes = dict(zip(keys, names, strict=True))
        for record in records.iterator(CHUNK):
            yield row_of(record, attributes, self.extras(record))


def age_of_data(user: User | None, *feeds: str) -> list[tuple[str, str]]:
    age = freshness(user, *feeds)
    as_of = f"{age.as_of:%Y-%m-%d %H:%M:%S %Z}" if age.as_of else "Never read"
    stale = [("Stale", f"{cause.label}: {cause.message}") for cause in age.causes]
    if age.set_aside:
        stale.append(("Lists set aside, and possibly old", str(age.set_aside)))
    return [("Read from Criteo", as_of), *stale]


# Those at /exports/ and in the command; and all, with those that only some page offers.
sources: dict[str, Source] = {}
tables: dict[str, Source] = {}


def register(source: Source, *, listed: bool = True) -> None:
    tables[source.name] = source
    if listed:
        sources[source.name] = source


class LayoutWriter(Protocol):
    def __call__(
        self, layout: str, query: Mapping[str, str], *, again: bool, zipped: bool
    ) -> Iterator[bytes]:
        """Check and record the hand-over now. Several files are refused unless `zipped`."""


layout_writers: dict[str, LayoutWriter] = {}


def in_layouts(name: str) -> Callable[[LayoutWriter], LayoutWriter]:
    """The function writes this export as an accounting system imports it, for `--layout`."""

    def register_writer(writer: LayoutWriter) -> LayoutWriter:
        layout_writers[name] = writer
        return writer

    return register_writer
