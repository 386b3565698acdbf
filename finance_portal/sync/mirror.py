"""The one way to store what Criteo sent."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from django.db import models
from django.utils import timezone

from finance_portal.core.mirrored import Mirrored as Mirrored
from finance_portal.criteo.paging import Listing

M = TypeVar("M", bound=Mirrored)
Values = Mapping[str, Any]


@dataclass
class Delta(Generic[M]):
    created: list[M] = field(default_factory=list)
    # Each with the earlier values of the fields that changed.
    updated: list[tuple[M, Values]] = field(default_factory=list)

    @property
    def count(self) -> int:
        return len(self.created) + len(self.updated)


class Sight(Generic[M]):
    """Made before a call and used to store its result, so that a slow read undoes no write.

    It notes each record's revision. A record stored by someone else meanwhile may be newer
    than what the call saw, and is left alone. No clocks are compared.

    A caller that has just read the scope as named tuples can give it as `noted`, with `id`,
    `revision`, `gone_at` and the fields of its rows. `sift` then reads nothing again.
    """

    def __init__(self, scope: models.QuerySet[M], noted: Sequence[Any] | None = None) -> None:
        self._scope = scope
        self.noted: Mapping[str, Any] = {each.id: each for each in noted or ()}
        if noted is None:
            noted = list(scope.values_list("id", "revision", "gone_at", named=True))
        self._revisions: dict[str, int] = {each.id: each.revision for each in noted}
        # Those that a complete listing must name, or else they are gone.
        self._expected: set[str] = {each.id for each in noted if each.gone_at is None}

    @property
    def expected(self) -> frozenset[str]:
        return frozenset(self._expected)

    def doubt_if_empty(self, listing: Listing[Any], plural: str) -> None:
        """Criteo answers some forbidden calls with an empty list instead of an error."""
        if listing.complete and not listing.records and self._scope.filter(gone_at=None).exists():
            listing.problems.append(f"Criteo listed no {plural}, though it did before.")

    def is_current(self, record: M) -> bool:
        return self._revisions.get(record.pk) == record.revision

    def sift(
        self, rows: Mapping[str, Values], known: Mapping[str, M] | None = None
    ) -> dict[str, Values]:
        """The rows that differ from the mirror; `store` then needs only these.

        Call it before `writing()`, so that unchanged records keep no other writer waiting. To
        leave one out is to store it now, which would change nothing.
        """
        if known is None:
            known = self.noted or self._scope.model._default_manager.in_bulk(rows)
        news = {
            key: row
            for key, row in rows.items()
            if key not in known or _differing(known[key], {"gone_at": None, **row})
        }
        self._expected -= rows.keys() - news.keys()
        return news

    def store(
        self,
        rows: Mapping[str, Values],
        *,
        complete: bool = False,
        newest: bool = False,
        loaded: Mapping[str, M] | None = None,
    ) -> Delta[M]:
        """Call inside `writing()`.

        `complete`: the rows are the whole scope, so the others are gone.
        `newest`: the caller holds the write lock on these records at Criteo, so nothing is newer.
        `loaded`: the records of these rows, if the caller has read them in this transaction.
        """
        if not (rows or (complete and self._expected)):
            return Delta()
        model = self._scope.model
        manager = model._default_manager
        known = (
            manager.in_bulk(rows) if loaded is None else {k: loaded[k] for k in rows if k in loaded}
        )
        # A record that came into the scope during the call is newer; one from outside it is not.
        outside = known.keys() - self._revisions.keys()
        if outside:
            outside -= set(self._scope.values_list("id", flat=True))
        if complete:
            known |= self._scope.in_bulk(self._expected - rows.keys())
        delta: Delta[M] = Delta([model(id=key, **rows[key]) for key in rows if key not in known])
        now, touched = timezone.now(), []
        for key, record in known.items():
            if not (newest or key in outside or self.is_current(record)):
                continue
            values = (
                {"gone_at": None, **rows[key]}
                if key in rows
                else {"gone_at": record.gone_at or now}
            )
            earlier = _assign(record, values)
            if earlier:
                delta.updated.append((record, earlier))
            if earlier or (newest and key in rows):
                record.revision += 1
                touched.append(record)
        manager.bulk_create(delta.created, batch_size=500)
        # An upsert is one plain statement, where bulk_update builds a CASE for every value.
        manager.bulk_create(
            touched,
            batch_size=500,
            update_conflicts=True,
            unique_fields=["id"],
            update_fields=sorted({"revision"}.union(*(earlier for _, earlier in delta.updated))),
        )
        return delta


def _differing(record: Mirrored, values: Values) -> Values:
    return {name: old for name, new in values.items() if (old := getattr(record, name)) != new}


def _assign(record: Mirrored, values: Values) -> Values:
    earlier = _differing(record, values)
    for name in earlier:
        setattr(record, name, values[name])
    return earlier
