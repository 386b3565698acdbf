from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal

from django.db.models import F, Q, QuerySet
from django.utils import timezone

from balances.models import EntryType, HistoryEntry
from finance_portal.accounts.access import visible
from finance_portal.audit.models import Entry
from finance_portal.changes.models import OPEN, Change, State
from finance_portal.changes.models.change import REFERENCE_AT_END
from finance_portal.core.dates import midnight
from finance_portal.users.models import User

from .models import Rule

MEMO = "Automatic top-up"
# Not applied is not among them: such a change can still turn up at Criteo.
SURELY_FAILED = (State.REFUSED, State.DECLINED, State.CANCELLED)

# The rule, the amount and the time.
Forgotten = tuple[int, Decimal, datetime]


def rules(user: User | None) -> QuerySet[Rule]:
    found = Rule.objects.select_related("balance__account", "owner")
    return visible(found, user, "balance__account_id")


def top_ups(rule: Rule) -> QuerySet[Change]:
    return Change.objects.filter(top_up__rule=rule).order_by("-pk")


def used_this_month(rules: Sequence[Rule]) -> dict[int, Decimal]:
    """By rule. A top-up counts in the month it was asked for and in the month it was sent."""
    starts = {
        rule.pk: midnight(rule.balance.account.today().replace(day=1), rule.balance.account.zone)
        for rule in rules
    }
    since = timezone.now() - timedelta(days=32)
    recent = Change.objects.filter(
        Q(requested_at__gte=since) | Q(sent_at__gte=since) | Q(state__in=OPEN),
        top_up__rule__in=rules,
    ).exclude(state__in=SURELY_FAILED)
    used: dict[int, Decimal] = defaultdict(Decimal)
    for rule_id, amount, state, requested_at, sent_at in recent.values_list(
        "top_up__rule", "amount", "state", "requested_at", "sent_at"
    ):
        if state in OPEN or (sent_at or requested_at) >= starts[rule_id]:
            used[rule_id] += amount
    for rule_id, amount, at in _forgotten(rules, since):
        if at >= starts[rule_id]:
            used[rule_id] += amount
    return used


def _forgotten(rules: Sequence[Rule], since: datetime) -> list[Forgotten]:
    """Top-ups in Criteo's history that the portal has no change for: a restore lost them."""
    entries = HistoryEntry.objects.filter(
        balance__top_up_rule__in=rules, type=EntryType.ADDED, at__gte=since, change=None
    )
    return [*_known_by_memo(entries), *_known_by_amount(entries, since)]


def _known_by_memo(entries: QuerySet[HistoryEntry]) -> list[Forgotten]:
    found = {
        reference[1]: (rule_id, amount, at)
        for memo, rule_id, amount, at in entries.filter(memo__startswith=MEMO).values_list(
            "memo", "balance__top_up_rule", "amount", "at"
        )
        if amount and (reference := REFERENCE_AT_END.search(memo))
    }
    known = set(Change.objects.filter(reference__in=found).values_list("reference", flat=True))
    return [each for reference, each in found.items() if reference not in known]


def _known_by_amount(entries: QuerySet[HistoryEntry], since: datetime) -> list[Forgotten]:
    """Where history has no memos, the rule's amount counts if it came in a time that was lost."""
    lost = Q(pk__in=[])
    for restore in Entry.objects.filter(action="backup.restored", at__gte=since):
        lost |= Q(at__range=(datetime.fromisoformat(restore.after["Backup taken"]), restore.at))
    alike = entries.filter(lost, memo="", amount=F("balance__top_up_rule__amount"))
    return list(alike.values_list("balance__top_up_rule", "balance__top_up_rule__amount", "at"))
