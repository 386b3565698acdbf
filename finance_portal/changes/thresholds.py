"""How many people must approve a change."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, Q
from django.forms import model_to_dict
from django.utils import timezone

from finance_portal.accounts.access import limit_of
from finance_portal.core import money
from finance_portal.users.models import User

from . import transitions
from .grounds import Grounds
from .models import FAILED, ApprovalRule, Change, State
from .registry import kinds
from .rulebook import UNLIMITED as UNLIMITED
from .rulebook import Case, Rulebook
from .ties import Ties

SPLITTING_WINDOW = timedelta(hours=24)
MOST_ACCOUNTS_KEPT = 50


class Need(NamedTuple):
    approvers: int
    grounds: Grounds | None = None


def approvals_needed(actor: User, changes: Sequence[Change]) -> tuple[int, str]:
    """For a batch: the most that any of its changes needs, and why."""
    return most(needs(actor, changes), actor)


def most(found: Sequence[Need], reader: User) -> tuple[int, str]:
    approvers, grounds = max(found, key=lambda need: need.approvers, default=Need(0))
    return approvers, grounds.text(limit_of(reader)) if grounds else ""


def needs(actor: User, changes: Sequence[Change]) -> list[Need]:
    """What each change of a batch needs, on top of the rows before it and the actor's day."""
    return Scales(actor, timezone.now()).needs(changes)


class Scales:
    """All that weighing reads. Two with equal `readings` weigh a batch alike."""

    def __init__(self, actor: User, now: datetime) -> None:
        self._actor, self._now = actor, now
        rules = list(ApprovalRule.objects.select_related("account"))
        self._book, self._earlier = Rulebook(rules), _unapproved(actor, now) if rules else []
        self.readings = [model_to_dict(rule) for rule in rules], self._earlier

    def needs(self, changes: Sequence[Change]) -> list[Need]:
        if not self._book:
            return [Need(0)] * len(changes)
        day = _Day(self._actor, self._now, _still_counting(self._earlier, changes))
        rules = []
        for change in changes:
            day.add(change)
            rules.append(self._book.strictest(case(change, *day.totals(change))))
        # Explained last, so that a total is that of the whole batch.
        return [
            Need(rule.approvers, _explain(rule, change, day)) if rule else Need(0)
            for rule, change in zip(rules, changes, strict=True)
        ]


def weight(change: Change) -> object:
    """All that its plan contributes to the weighing."""
    return change.amount, change.opens_spend, change.handler.counts_as(change)


def need_alone(rules: Sequence[ApprovalRule], change: Change) -> Need:
    rule = strictest(rules, change, size(change))
    return Need(rule.approvers, _explain(rule, change)) if rule else Need(0)


def size(change: Change) -> Decimal:
    if change.is_unlimited:
        return UNLIMITED
    return abs(change.amount) if change.handler.moves_money else Decimal(0)


def case(change: Change, on_account: Decimal, overall: Decimal) -> Case:
    kind = change.handler
    names = set() if kind.completes else kind.counts_as(change)
    moves_money = kind.moves_money and not kind.completes
    return Case(names, moves_money, change.account_id, change.currency, on_account, overall)


def strictest(rules: Sequence[ApprovalRule], change: Change, total: Decimal) -> ApprovalRule | None:
    """The rule that asks the most of a change, taken as one of size `total`."""
    return Rulebook(rules).strictest(case(change, total, total))


@dataclass
class _Tally:
    by_account: dict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    overall: Decimal = Decimal(0)
    people: set[int] = field(default_factory=set)

    def add(self, change: Change) -> None:
        if (amount := size(change)) and amount != UNLIMITED:
            self.by_account[change.account_id] += amount
            self.overall += amount
            self.people.add(change.requested_by_id)


def _pool(change: Change) -> tuple[str, bool]:
    """A ceiling's money counts when it is moved, so ceilings add up only with each other."""
    return change.currency, change.handler.writes_to_criteo


class _Day:
    """A person's running totals: what they got without approval, and the rows of this batch."""

    def __init__(self, actor: User, now: datetime, earlier: Sequence[Change]) -> None:
        self.actor, self.now, self._earlier = actor, now, earlier
        self._rows: dict[tuple[str, bool], _Tally] = defaultdict(_Tally)
        self._near: dict[tuple[tuple[str, bool], datetime], _Tally] = {}

    def add(self, change: Change) -> None:
        self._rows[_pool(change)].add(change)

    def totals(self, change: Change) -> tuple[Decimal, Decimal]:
        """On the change's account, and on all accounts in its currency."""
        if change.is_unlimited:
            return UNLIMITED, UNLIMITED
        rows, near, nil = self._rows[_pool(change)], self.near(change), Decimal(0)
        on_account = sum((t.by_account.get(change.account_id, nil) for t in (rows, near)), nil)
        return on_account, rows.overall + near.overall

    def near(self, change: Change) -> _Tally:
        """What was asked for lately, and what is sent around the same time as this."""
        pool, ready_at = _pool(change), transitions.cleared(change, self.now)[1]
        if (pool, ready_at) not in self._near:
            tally = self._near[pool, ready_at] = _Tally()
            for each in self._earlier:
                if _pool(each) == pool and (
                    self.now - each.requested_at < SPLITTING_WINDOW
                    or abs((each.ready_at or self.now) - ready_at) < SPLITTING_WINDOW
                ):
                    tally.add(each)
        return self._near[pool, ready_at]

    def tell(self, change: Change, *, everywhere: bool) -> tuple[str, str, list[str] | None]:
        """What was counted, its sum, and the accounts in the sum."""
        near, (on_account, overall) = self.near(change), self.totals(change)
        what = "changes" if change.handler.writes_to_criteo else "ceilings"
        who = str(self.actor)
        if near.people - {self.actor.pk}:
            who += " (and by users whose sign-in the same person set this week)"
        where = f"all {change.currency} accounts" if everywhere else str(change.account)
        own, account_ids = self._rows[_pool(change)].by_account, None
        if not everywhere:
            account_ids = [change.account_id]
        elif len(own) + len(near.by_account) <= MOST_ACCOUNTS_KEPT:
            account_ids = sorted({*own, *near.by_account})
        return (
            f"Within a day, {what} by {who} on {where}",
            money.display(overall if everywhere else on_account, change.currency),
            account_ids,
        )


def _explain(rule: ApprovalRule, change: Change, day: _Day | None = None) -> Grounds:
    if rule.pk is None:
        return Grounds(
            f"No approval rule has a threshold in {change.currency}, so any amount needs it."
        )
    why = f"The rule is “{rule}”."
    if change.is_unlimited and (rule.threshold is not None or rule.kind != change.kind):
        return Grounds(f"{why} Spend on an uncapped balance is above every threshold.")
    if rule.threshold is None:
        return Grounds(why)
    if rule.currency != change.currency:
        return Grounds(
            f"{why} {change.currency} has no threshold, so any amount counts as above it."
        )
    if day and size(change) <= rule.threshold:
        return Grounds(why, *day.tell(change, everywhere=rule.counts_every_account))
    return Grounds(why)


def _undone() -> Q:
    """A first step whose second failed, and whose money a later step has put back."""
    failed = Change.objects.filter(follows=OuterRef("pk"), state__in=FAILED)
    later = Change.objects.filter(batch=OuterRef("batch"), pk__gt=OuterRef("pk"))
    completing = [name for name, kind in kinds.items() if kind.completes]
    return Q(Exists(failed), Exists(later.filter(kind__in=completing, state=State.APPLIED)))


def _unapproved(actor: User, now: datetime) -> list[Mapping[str, Any]]:
    since = now - SPLITTING_WINDOW
    found = Change.objects.filter(
        Q(requested_at__gt=since) | Q(ready_at__gt=since),
        requested_by__in=Ties(now).circle(actor),
        approvals_needed=0,
        amount__isnull=False,
    ).exclude(Q(state__in=FAILED) | _undone())
    fields = ["account_id", "kind", "amount", "currency", "opens_spend", "target", "ready_at"]
    return list(
        found.order_by("pk").values(*fields, "reference", "requested_at", "requested_by_id")
    )


def _still_counting(rows: Sequence[Mapping[str, Any]], batch: Sequence[Change]) -> list[Change]:
    earlier = [Change(**row) for row in rows]
    # A new ceiling takes the place of the one before it.
    latest = {each.target: each for each in [*earlier, *batch]}
    return [e for e in earlier if not e.handler.overwrites or latest[e.target] is e]
