"""How many people must approve a change."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal

from django.utils import timezone

from finance_portal.users.models import User

from .models import FAILED, ApprovalRule, Change
from .registry import FUNDS, kinds

SPLITTING_WINDOW = timedelta(hours=24)
UNLIMITED = Decimal("Infinity")


def approvals_needed(actor: User, changes: Sequence[Change]) -> int:
    """For a batch: the most that any of its changes needs, counting recent ones toward it."""
    rules = list(ApprovalRule.objects.all())
    if not rules:
        return 0
    totals = _recently_unapproved(actor)
    needed = 0
    for change in changes:
        totals[change.account_id] += size(change)
        needed = max(needed, under(rules, change, totals[change.account_id]))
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
    names = {kind.name, FUNDS} if kind.moves_money else {kind.name}
    covering = [r for r in rules if r.kind in names and r.account_id in (None, change.account_id)]
    in_currency = [rule for rule in covering if rule.currency == change.currency]
    met = [rule for rule in covering if rule.threshold is None]
    met += [rule for rule in in_currency if rule.threshold is not None and total > rule.threshold]
    if not in_currency:
        # A currency without a threshold counts as above them all.
        met = covering
    return max((rule.approvers for rule in met), default=0)


def _recently_unapproved(actor: User) -> dict[str, Decimal]:
    recent = Change.objects.filter(
        requested_by=actor,
        requested_at__gt=timezone.now() - SPLITTING_WINDOW,
        approvals_needed=0,
        kind__in=[name for name, kind in kinds.items() if kind.moves_money],
        amount__isnull=False,
    ).exclude(state__in=FAILED)
    totals: dict[str, Decimal] = defaultdict(Decimal)
    for account_id, amount in recent.values_list("account_id", "amount"):
        totals[account_id] += abs(amount)
    return totals
