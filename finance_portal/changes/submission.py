"""A request on its way to being recorded: planned and weighed ahead, then stored at once.

What it rests on          Is seen to stand by          If it does not
rights, retired accounts  reading them again           all is drafted again
the mirror                `Kind.versions`              those accounts are planned again
rules, running totals     `Scales.readings`            all is weighed again
the key, what it replaces reading them in `record`
"""

import hashlib
import json
from collections.abc import Collection, Sequence
from dataclasses import asdict, replace

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core.ahead import Allowance
from finance_portal.core.errors import PortalError
from finance_portal.tokens.models import Token
from finance_portal.users.models import User

from . import drafting, failures, thresholds, transitions
from .errors import KeyReused
from .kind import Proposal
from .models import ApprovalRule, Batch, Change
from .planning import Draft
from .recording import Recording
from .staleness import Subjects


class Submission:
    """Takes what `requesting.submit` takes."""

    def __init__(
        self,
        *,
        actor: User,
        key: str,
        proposals: Sequence[Proposal],
        accepted: Collection[str] = (),
        title: str = "",
        replaces: Collection[str] = (),
        token: Token | None = None,
    ) -> None:
        if not proposals:
            raise PortalError("There is nothing to change.")
        self._actor, self._key, self._proposals = actor, key, proposals
        self._accepted, self._title, self._replaces = set(accepted), title, replaces
        self._token, self._fingerprint = token, _fingerprint(actor, proposals)
        self._earlier: Batch | None = None
        self._account_ids = {each.account.pk for each in proposals}
        self._plan: _Plan | None = None
        self._drafted_with: object = None

    def catch_up(self, allowance: Allowance) -> None:
        self._earlier = Batch.objects.filter(key=self._key).first()
        if self._earlier and self._earlier.fingerprint == self._fingerprint:
            return
        self._actor = actor = access.afresh(self._actor)
        shut = Account.objects.exclude(retired_at=None, gone_at=None).in_bulk(self._account_ids)
        if self._plan is None or self._drafted_with != (access.rights(actor), set(shut)):
            allowance.spend(len(self._proposals))
            proposals = [
                replace(each, account=shut[each.account.pk]) if each.account.pk in shut else each
                for each in self._proposals
            ]
            self._plan = _Plan(actor, proposals, self._accepted)
            self._drafted_with = access.rights(actor), set(shut)
        self._plan.catch_up(allowance)

    def record(self) -> Batch | PortalError:
        """Call inside `writing_after(catch_up)`. Raise a refusal after its entry is committed."""
        actor, plan = self._actor, self._plan
        if self._earlier and self._earlier.fingerprint == self._fingerprint:
            return self._earlier
        if plan is None:
            raise AssertionError("A submission is recorded only once it has caught up.")
        replaced, first = failures.replaceable(actor, self._replaces), plan.changes[0]
        if refusal := (first, KeyReused(_KEY_REUSED)) if self._earlier else plan.refusal():
            change, error = refusal
            refused = log.Outcome.REFUSED
            log.append(
                [transitions.entry(change, "refused", actor, outcome=refused, note=str(error))]
            )
            return error
        batch = Batch.objects.create(
            key=self._key,
            fingerprint=self._fingerprint,
            title=self._title or f"{first.title}: {first.place}",
            requested_by=actor,
            token=self._token,
            under_rules=ApprovalRule.objects.exists(),
        )
        plan.recording.store(batch)
        if replaced:
            failures.note_entered_again(actor, replaced, plan.changes)
        return batch


_KEY_REUSED = (
    "This form was already sent with other values. Check the list of changes, "
    "and open the form again for a further one."
)


class _Plan:
    """The changes as they would be recorded, for as long as the actor has these rights."""

    def __init__(self, actor: User, proposals: Sequence[Proposal], accepted: set[str]) -> None:
        self._actor, self._proposals, self._accepted = actor, proposals, accepted
        self._drafts, self._now = drafting.drafts_for(actor, proposals), timezone.now()
        self._barred = [draft.error for draft in self._drafts]
        self.changes = [draft.change for draft in self._drafts]
        self.recording = Recording(self.changes, self._now)
        self._subjects = Subjects(self.changes)
        self._weighed_with: object = None
        self._to_prepare: set[int] = set()

    def catch_up(self, allowance: Allowance) -> None:
        self._plan(self._subjects.to_plan(allowance))
        if self.refusal() is None:
            self._weigh(allowance)
            self.recording.prepare(self._to_prepare, allowance)
            self._to_prepare = set()

    def refusal(self) -> tuple[Change, PortalError] | None:
        for draft in self._drafts:
            if error := draft.error or draft.unaccepted():
                return draft.change, error
        return None

    def _plan(self, positions: list[int]) -> None:
        drafts = [Draft(self.changes[n], self._barred[n]) for n in positions]
        weights = [thresholds.weight(draft.change) for draft in drafts]
        drafting.plan(drafts, [self._proposals[n] for n in positions])
        for position, draft in zip(positions, drafts, strict=True):
            draft.change.accepted = sorted({c.code for c in draft.cautions} & self._accepted)
            self._drafts[position] = draft
        if weights != [thresholds.weight(draft.change) for draft in drafts]:
            self._weighed_with = None
        self._to_prepare.update(positions)

    def _weigh(self, allowance: Allowance) -> None:
        scales = thresholds.Scales(self._actor, self._now)
        if scales.readings == self._weighed_with:
            return
        allowance.spend(len(self.changes))
        needs = scales.needs(self.changes)
        most = max(need.approvers for need in needs)
        for change, need in zip(self.changes, needs, strict=True):
            change.approvals_needed = most
            change.grounds = asdict(need.grounds) if need.grounds else None
        self._weighed_with, self._to_prepare = scales.readings, set(range(len(needs)))


def _fingerprint(actor: User, proposals: Sequence[Proposal]) -> str:
    content = [
        (p.kind.name, p.account.pk, p.subject_id, p.params.model_dump(), p.effective_on)
        for p in proposals
    ]
    return hashlib.sha256(json.dumps([actor.pk, content], default=str).encode()).hexdigest()
