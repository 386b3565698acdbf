"""Tells which of many changes must be looked at again, without loading anything that stands."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import Max, OuterRef, QuerySet, Subquery, TextField
from django.db.models.functions import Cast

from finance_portal.core.ahead import Allowance

from .kind import Kind
from .models import Approval, Change

_APPROVALS = Approval.objects.filter(change=OuterRef("pk"))
_READ = {
    "before_text": Cast("before", TextField()),
    "after_text": Cast("after", TextField()),
    # Grouped: asked for the last by ID, PostgreSQL may walk all approvals for each change.
    "last_approval": Subquery(_APPROVALS.values("change").annotate(last=Max("pk")).values("last")),
}
# All that can differ in a change that still waits, and that shows in an entry or an event.
_VARYING = ("pk", "state", "attempts", "approvals_needed", "subject", *_READ)


class Stored:
    """The changes that a query finds, each loaded again only if its row has changed."""

    def __init__(self) -> None:
        self._loaded: dict[tuple[object, ...], Change] = {}
        self.changes: list[Change] = []

    def catch_up(self, rows: QuerySet[Change], allowance: Allowance) -> list[Change]:
        """Returns those that it had to load."""
        rows = rows.annotate(**_READ).select_related("account").order_by("pk")
        found = list(rows.values_list(*_VARYING))
        missing = [each[0] for each in found if each not in self._loaded]
        allowance.spend(len(missing))
        fresh = list(rows.filter(pk__in=missing))
        self._loaded |= {tuple(getattr(c, name) for name in _VARYING): c for c in fresh}
        # Outside `writing()`, a row can change between the two reads. The next round finds it.
        self._loaded = {each: self._loaded[each] for each in found if each in self._loaded}
        self.changes = list(self._loaded.values())
        return fresh


class Subjects:
    """Watches the mirror under some changes. Those of one account build on each other."""

    def __init__(self, changes: Sequence[Change]) -> None:
        self._by_kind: dict[Kind[Any, Any], list[Change]] = defaultdict(list)
        self._by_account: dict[str, list[int]] = defaultdict(list)
        for position, change in enumerate(changes):
            self._by_kind[change.handler].append(change)
            self._by_account[change.account_id].append(position)
        self._versions: list[Mapping[str, object]] = []

    def to_plan(self, allowance: Allowance) -> list[int]:
        """The positions of the changes that the caller must plan now. At first, that is all."""
        versions = [kind.versions(changes) for kind, changes in self._by_kind.items()]
        stale = sorted(
            position
            for account_id, positions in self._by_account.items()
            if not self._versions
            or [v.get(account_id) for v in versions] != [v.get(account_id) for v in self._versions]
            for position in positions
        )
        allowance.spend(len(stale))
        self._versions = versions
        return stale
