"""Gives many waiting changes a new state at once, with their audit entries written beforehand."""

from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet

from finance_portal.audit import log
from finance_portal.core.ahead import Allowance
from finance_portal.users.models import User

from . import transitions
from .foretelling import Foretold
from .models import Change, State
from .staleness import Stored


class Move:
    """`find` gives the changes to move. What counts is what it gives inside `writing()`."""

    def __init__(
        self,
        find: Callable[[], QuerySet[Change]],
        state: State,
        *,
        action: str = "",
        actor: User | None = None,
        note: str = "",
    ) -> None:
        self._find, self._stored, self._state, self.note = find, Stored(), state, note
        self._action, self._actor = action, actor
        self._entries: dict[int, log.Prepared] = {}
        self._events = Foretold()

    @property
    def changes(self) -> list[Change]:
        return self._stored.changes

    def catch_up(self, allowance: Allowance) -> None:
        fresh = self._stored.catch_up(self._find(), allowance)
        self._events.prepare(fresh)
        entries = transitions.entries(fresh, self._state, self._action, self._actor, self.note)
        self._entries.update(zip((change.pk for change in fresh), entries, strict=True))

    def make(self, **fields: Any) -> None:
        """Call inside `writing_after(catch_up)`."""
        prepared = [self._entries[change.pk] for change in self.changes]
        fields |= {"note": self.note, "prepared": prepared, "tell": self._events.tell}
        transitions.move(self.changes, self._state, **fields)
