"""How many people must approve a change."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cache

from django.db.models import Q
from django.utils import timezone

from finance_portal.users.models import User

from . import transitions
from .models import FAILED, ApprovalRule, Change

SPLITTING_WINDOW = timedelta(hours=24)
UNLIMITED = Decimal("Infinity")


def approvals_needed(actor: User, changes: Sequence[Change]) -> int:
    """For a batch: the most that any of its changes needs, counting recent ones toward it."""
    rules = list(ApprovalRule.objects.all())
    if not rules:
        return 0
    now = timezone.now()
    earlier = _unapproved(actor, since=now - SPLITTING_WINDOW)

    @cache
    def near(account_id: str, ready_at: datetime) -> Decimal:
        """What was asked for lately, and what is sent around the same time as this."""
        return sum(
            (
                size(each)
                for each in earlier[account_id]
                if now - each.requested_at < SPLITTING_WINDOW
                or abs((each.ready_at or now) - ready_at) < SPLITTING_WINDOW
            ),
            Decimal(0),
        )

    in_batch: dict[str, Decimal] = defaultdict(Decimal)
    needed = 0
    for change in changes:
        in_batch[change.account_id] += size(change)
        _, ready_at = transitions.cleared(change, now)
        total = in_batch[change.account_id] + near(change.account_id, ready_at)
        needed = max(needed, under(rules, change, total))
    return needed


def size(change: Change) -> Decimal:
    if not change.handler.moves_money:
        return Decimal(0)
    return UNLIMITED if change.amount is None else abs(change.amount)


def under(rules: Sequence[ApprovalRule], change: Change, total: Decimal) -> int:
    """The approvals that these rules ask of a change, taken as one of size `total`."""
    kind = change.handler
    if kind.completes:
        return 0
    names = kind.counts_as(change)
    covering = [r for r in rules if r.kind in names and r.account_id in (None, change.account_id)]
    in_currency = [rule for rule in covering if rule.currency == change.currency]
    met = [rule for rule in covering if rule.threshold is None]
    met += [rule for rule in in_currency if rule.threshold is not None and total > rule.threshold]
    if not in_currency:
        # A currency without a threshold counts as above them all.
        met = covering
    return max((rule.approvers for rule in met), default=0)


def _unapproved(actor: User, *, since: datetime) -> dict[str, list[Change]]:
    found = Change.objects.filter(
        Q(requested_at__gt=since) | Q(ready_at__gt=since),
        requested_by=actor,
        approvals_needed=0,
        amount__isnull=False,
    ).exclude(state__in=FAILED)
    by_account = defaultdict(list)
    for change in found.only("account_id", "kind", "amount", "requested_at", "ready_at"):
        by_account[change.account_id].append(change)
    return by_account
