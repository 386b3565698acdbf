"""How many people must approve a change."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cache

from django.db.models import Q
from django.utils import timezone

from finance_portal.core import money
from finance_portal.users.models import User

from . import transitions
from .models import FAILED, ApprovalRule, Change

SPLITTING_WINDOW = timedelta(hours=24)
UNLIMITED = Decimal("Infinity")


def approvals_needed(actor: User, changes: Sequence[Change]) -> tuple[int, str]:
    """For a batch: the most that any of its changes needs, and why."""
    rules = list(ApprovalRule.objects.all())
    if not rules:
        return 0, ""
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
    needed, why = 0, ""
    for change in changes:
        in_batch[change.account_id] += size(change)
        _, ready_at = transitions.cleared(change, now)
        total = in_batch[change.account_id] + near(change.account_id, ready_at)
        if (rule := strictest(rules, change, total)) and rule.approvers > needed:
            needed, why = rule.approvers, _explain(rule, change, total)
    return needed, why


def _explain(rule: ApprovalRule, change: Change, total: Decimal) -> str:
    if rule.pk is None:
        return f"No approval rule has a threshold in {change.currency}, so any amount needs it."
    why = f"The rule is “{rule}”."
    if rule.threshold is None:
        return why
    if rule.currency != change.currency:
        return f"{why} {change.currency} has no threshold, so any amount counts as above it."
    if total == UNLIMITED:
        return f"{why} An uncapped balance counts as above it."
    if size(change) <= rule.threshold:
        together = money.display(total, change.currency)
        return f"{why} Your changes to {change.account} within a day add up to {together}."
    return why


def size(change: Change) -> Decimal:
    if not change.handler.moves_money:
        return Decimal(0)
    return UNLIMITED if change.amount is None else abs(change.amount)


def strictest(rules: Sequence[ApprovalRule], change: Change, total: Decimal) -> ApprovalRule | None:
    """The rule that asks the most of a change, taken as one of size `total`."""
    kind = change.handler
    if kind.completes:
        return None
    names = kind.counts_as(change)
    covering = [r for r in rules if r.kind in names and r.account_id in (None, change.account_id)]
    in_currency = [rule for rule in covering if rule.currency == change.currency]
    met = [rule for rule in covering if rule.threshold is None]
    met += [rule for rule in in_currency if rule.threshold is not None and total > rule.threshold]
    if not in_currency:
        # A currency without a threshold counts as above them all.
        met = covering
    unprovided = rules and all(rule.currency != change.currency for rule in rules)
    if unprovided and kind.moves_money and not met:
        # Rules for other things must not leave a whole currency unguarded by oversight.
        return ApprovalRule(approvers=1)
    return max(met, key=lambda rule: rule.approvers, default=None)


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
