"""One person's approval of a request, worked out before the transaction that stores it."""

from copy import copy
from typing import NamedTuple

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.ahead import Allowance
from finance_portal.core.rows import Columns, Row
from finance_portal.users.models import User

from . import digests, ties, transitions, undecided
from .foretelling import Foretold
from .models import Approval, Batch, Change
from .planning import Draft
from .staleness import Stored, Subjects
from .undecided import Pending

_FACTS = Columns(Change, "before", "after", "subject")
_APPROVAL = Columns(Approval, "change_id", "digest", "approver_id", "at")


class _Reviewed(NamedTuple):
    draft: Draft
    digest: str
    # Where an earlier approval was carried over, this one joins it on the facts that it had.
    approved_digest: str
    approvers: set[User]
    # None if the stored ones stay.
    facts: Row | None


class Review:
    """After `catch_up`, `waiting` and `seal` are the request's as it stands."""

    def __init__(self, actor: User, batch: Batch) -> None:
        self.actor, self.batch = actor, batch
        self.waiting: Pending | None = None
        self.seal = self.doubt = self._note = ""
        self._stored, self._subjects = Stored(), Subjects([])
        self._givers: object = None
        self._rows: dict[int, _Reviewed] = {}
        self._entries: dict[int, log.Prepared] = {}
        self.events = Foretold()

    @property
    def given(self) -> int:
        return len({self.actor, *(self.waiting.approved_by if self.waiting else ())})

    def catch_up(self, allowance: Allowance) -> None:
        givers, size = _givers_of(self.batch), len(self._stored.changes)
        fresh = self._stored.catch_up(undecided.awaiting(self.batch), allowance)
        if fresh or size != len(self._stored.changes) or givers != self._givers:
            self._subjects, self._givers = Subjects(self._stored.changes), givers
            self._rows, self._entries = {}, {}
        self._review(self._subjects.to_plan(allowance))
        self.waiting = None
        if rows := list(self._rows.values()):
            approved_by = sorted(set.intersection(*(row.approvers for row in rows)), key=str)
            self.waiting = Pending(self.batch, [row.draft for row in rows], approved_by)
            self.seal = digests.of([row.digest for row in rows])
            self._describe(self.waiting, allowance)

    def store(self) -> None:
        """Call inside `writing_after(catch_up)`."""
        rows = self._rows.values()
        _FACTS.update([(row.draft.change.pk, row.facts) for row in rows if row.facts])
        (by,) = Columns(Approval, "approver_id", "at").encode([Approval(approver=self.actor)])
        new = (row for row in rows if self.actor not in row.approvers)
        _APPROVAL.insert((row.draft.change.pk, row.approved_digest, *by) for row in new)
        log.append_prepared([self._entries[position] for position in self._rows])

    def _review(self, positions: list[int]) -> None:
        if not positions:
            return
        stored = [self._stored.changes[position] for position in positions]
        changes = [copy(change) for change in stored]
        drafts, carried = undecided.replan(changes)
        found = undecided.approvers(changes, carried), _FACTS.encode(changes)
        for position, old, draft, approvers, facts in zip(
            positions, stored, drafts, *found, strict=True
        ):
            new, digest = draft.change, digests.digest(draft.change)
            approved = digests.digest(new, carried[new.pk]) if new.pk in carried else digest
            same = (old.before, old.after, old.subject) == (new.before, new.after, new.subject)
            kept = same or new.pk in carried
            self._rows[position] = _Reviewed(
                draft, digest, approved, approvers, None if kept else facts
            )
            self._entries.pop(position, None)
        as_stored = [o if o.pk in carried else n for o, n in zip(stored, changes, strict=True)]
        self.events.prepare(as_stored, approver=self.actor)

    def _describe(self, waiting: Pending, allowance: Allowance) -> None:
        involved = [*self.batch.authors, *waiting.done_by]
        tie = ties.Ties(self.batch.requested_at).to_any(self.actor, involved)
        self.doubt = f"{ties.describe(tie)}, and nobody else could approve it." if tie else ""
        note = f"Approval {self.given} of {waiting.needed}. {self.doubt}".strip()
        if note != self._note:
            allowance.spend(len(self._entries))
            self._note, self._entries = note, {}
        missing = {n: row.draft.change for n, row in self._rows.items() if n not in self._entries}
        entries = [
            transitions.entry(c, "approved", self.actor, note=note) for c in missing.values()
        ]
        self._entries.update(zip(missing, log.prepare(entries), strict=True))


def _givers_of(batch: Batch) -> object:
    """Whether an approval counts depends on its giver's rights."""
    given = Approval.objects.filter(change__batch=batch).values("approver")
    return {user.pk: access.rights(user) for user in User.objects.filter(pk__in=given)}
