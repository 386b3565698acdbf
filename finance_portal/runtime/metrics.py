"""Figures for Prometheus. All are read from shared storage, so every process gives the same."""

from collections.abc import Iterator, Mapping

from django.db.models import Count, Min, Q
from django.utils import timezone
from prometheus_client import generate_latest
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from finance_portal.changes.models import Change, State
from finance_portal.connection import clients
from finance_portal.sync import jobs
from finance_portal.sync.registry import Scope

from . import heartbeats


class _Portal(Collector):
    def collect(self) -> Iterator[Metric]:
        for source in (_data, _connection, _changes, _processes):
            yield from source()


def exposition() -> bytes:
    return generate_latest(_Portal())


def _data() -> Iterator[Metric]:
    # A record's own lists are read only when it moves, so their age says nothing.
    regular = jobs.expected().exclude(feed__in=jobs.names_of(Scope.RECORD))
    rows = regular.values_list("feed").annotate(
        oldest=Min("read_at"), failing=Count("pk", filter=Q(failures__gt=0))
    )
    now = timezone.now()
    ages = {feed: (now - oldest).total_seconds() for feed, oldest, _ in rows if oldest}
    yield _by("list", "data_age_seconds", "Age of the oldest complete read.", ages)
    failing = {feed: number for feed, _, number in rows}
    yield _by("list", "lists_failing", "Lists whose last read failed.", failing)


def _connection() -> Iterator[Metric]:
    lines = {"main": clients.main_line() if clients.is_configured() else None}
    lines["accounts"] = clients.fees_line()
    budgets = {name: line.budget for name, line in lines.items() if line}
    limits = {name: budget.limit for name, budget in budgets.items()}
    yield _by("application", "call_budget_limit", "Calls allowed in a minute.", limits)
    used = {name: budget.used() for name, budget in budgets.items()}
    yield _by("application", "call_budget_used", "Calls made in the last minute.", used)
    consent = clients.consent()
    yield _one("consent_lapsed", "1 if consent must be renewed.", bool(consent and consent.lapsed))


def _changes() -> Iterator[Metric]:
    counts = dict(Change.objects.values_list("state").annotate(Count("pk")))
    yield _by("state", "changes", "Changes in a state.", dict.fromkeys(State.values, 0) | counts)
    stuck = Change.objects.filter(needs_person=True).count()
    yield _one("changes_needing_a_person", "Changes that the portal cannot settle alone.", stuck)


def _processes() -> Iterator[Metric]:
    silences = heartbeats.silences()
    yield _one("redis_up", "1 if Redis answers.", silences is not None)
    ages = {str(process): seconds for process, seconds in (silences or {}).items()}
    yield _by("process", "heartbeat_age_seconds", "Time since the last sign of life.", ages)


def _one(name: str, meaning: str, value: float) -> Metric:
    return GaugeMetricFamily(f"portal_{name}", meaning, value)


def _by(label: str, name: str, meaning: str, values: Mapping[str, float]) -> Metric:
    family = GaugeMetricFamily(f"portal_{name}", meaning, labels=[label])
    for key, value in sorted(values.items()):
        family.add_metric([key], value)
    return family
