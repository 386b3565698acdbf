"""Asking Criteo for the facts that a month still lacks."""

from datetime import date
from itertools import groupby
from operator import itemgetter

from django.db.models import Exists, OuterRef, Q, QuerySet

from balances.models import Balance
from finance_portal.audit import log
from finance_portal.core.background import start_soon
from finance_portal.core.db import writing
from finance_portal.sync import jobs
from finance_portal.sync.models import Job, Priority
from finance_portal.users.models import User

from . import drafts, months, selectors, services


def chase_forgotten() -> None:
    """Histories that differ or are awaited, and that nothing is going to read again."""
    queued = Job.objects.filter(feed="history", key=OuterRef("pk"))
    queued = queued.exclude(due_at=None, locked_until=None)
    ask_for_history(_incomplete().filter(~Exists(queued)), Priority.BACKFILL)


def read_missing(*, actor: User, month: date) -> None:
    services.require_closer(actor)
    ask_for_history(_incomplete(), Priority.ROUTINE)
    with writing():
        unread = jobs.account_jobs().filter(feed="balances", account__in=selectors.unread(month))
        jobs.make_due(unread, Priority.ROUTINE)
        drafts.outdate()
        log.record("refresh.requested", actor=actor, subject=f"What {months.name(month)} lacks")
        start_soon("sync.refresh")


def _incomplete() -> QuerySet[Balance]:
    whole = Q(history_loaded=True, history_gap=0, history_awaited_since=None)
    return Balance.objects.filter(~whole, gone_at=None)


def ask_for_history(balances: QuerySet[Balance], priority: Priority) -> None:
    found = list(balances.order_by("account").values_list("account", "pk"))
    for account_id, its in groupby(found, itemgetter(0)):
        with writing():
            jobs.ask("history", [key for _, key in its], account_id=account_id, priority=priority)
