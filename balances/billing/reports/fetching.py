"""Asking Criteo for a report. Each step is one row's turn, so a restart goes on where it was."""

import time
from datetime import date, timedelta
from tempfile import TemporaryFile

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.connection import clients
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.people import Role
from finance_portal.criteo import errors
from finance_portal.criteo.client import Criteo
from finance_portal.users.models import User

from ..models import Fetch, Report
from . import calendar, coverage, importing, raw, versions
from .columns import Unreadable

State = Fetch.State

LONGEST_PREPARATION = timedelta(hours=1)
LONGEST_PAUSE = timedelta(minutes=1)
# After each failure but the last.
RETRY_AFTER = (timedelta(minutes=1), timedelta(minutes=15))
# When a step whose process died is taken again.
DEAD_AFTER = timedelta(minutes=5)

NO_SUPPLY_ACCOUNT = (
    "Criteo lists no supply account, and only the retailer's own account has a billing report. "
    "Have that account consent to the application, or upload the report as a file."
)


class _Failed(Exception):
    """This report is no good, but another may be."""


class _Expired(_Failed):
    pass


def why_not() -> str:
    if not clients.is_configured():
        return "The portal is not connected to Criteo. Connect it, or upload the report as a file."
    return "" if coverage.supplies().exists() else NO_SUPPLY_ACCOUNT


def request(*, actor: User | None, month: date, supply: Account | None = None) -> list[Fetch]:
    """Ask now, of one supply account or of each. A fetch that is under way is hurried along."""
    if actor:
        versions.require(actor, Role.OPERATOR)
    calendar.require_begun(month)
    if why := why_not():
        raise PortalError(why)
    anew = {"why": Fetch.Why.REQUEST, "by": actor, "due_at": timezone.now(), "failures": 0}
    with writing():
        log.record("billing_report.requested", actor=actor, subject=str(Report(month=month)))
        start_soon("billing.fetch_reports")
        return [
            Fetch.objects.update_or_create(
                supply=each, month=month, state=State.OPEN, defaults=anew | {"problem": ""}
            )[0]
            for each in ([supply] if supply else coverage.supplies())
        ]


def under_way() -> QuerySet[Fetch]:
    return Fetch.objects.filter(state=State.OPEN)


def advance_due() -> None:
    for fetch in under_way().filter(due_at__lte=timezone.now()).order_by("-month", "pk"):
        if not stopping.is_set():
            advance(fetch, clients.Caller.BACKGROUND)


def wait_for(fetches: list[Fetch], *, seconds: float) -> list[Fetch]:
    """Advance them here until each has ended or failed once, or the time is up."""
    deadline = timezone.now() + timedelta(seconds=seconds)
    ours = Fetch.objects.filter(pk__in=[fetch.pk for fetch in fetches]).order_by("pk")
    while fetch := ours.filter(state=State.OPEN, problem="").order_by("due_at").first():
        if (wait := (fetch.due_at - timezone.now()).total_seconds()) <= 0:
            advance(fetch, clients.Caller.CHECKUP)
        elif timezone.now() >= deadline:
            break
        else:
            time.sleep(min(wait, 1))
    return list(ours)


def advance(fetch: Fetch, caller: clients.Caller) -> None:
    """Go as far as it can without waiting for Criteo to prepare the report."""
    step = _Step(fetch)
    try:
        step.save(due_at=timezone.now() + DEAD_AFTER)
        step.take(caller)
    except _TakenOver:
        return


class _TakenOver(Exception):
    """Another process has this fetch now."""


class _Step:
    def __init__(self, fetch: Fetch) -> None:
        self._fetch = fetch

    def save(self, **values: object) -> None:
        """Whoever moves `due_at` has the turn."""
        with writing():
            ours = under_way().filter(pk=self._fetch.pk, due_at=self._fetch.due_at)
            if not ours.update(**values):
                raise _TakenOver
        for name, value in values.items():
            setattr(self._fetch, name, value)

    def take(self, caller: clients.Caller) -> None:
        fetch = self._fetch
        try:
            if fetch.report is None:
                self._get(clients.connect(caller, while_waiting=self._stay_alive))
            if fetch.report is None:
                waited = timezone.now() - (fetch.asked_at or fetch.at)
                self._pause(min(max(waited / 2, timedelta(seconds=1)), LONGEST_PAUSE))
            else:
                self._read(fetch.report)
        except errors.RateLimited as error:
            if error.status and timezone.now() - fetch.at > LONGEST_PREPARATION:
                self._retry(error)
            else:
                self._pause(timedelta(seconds=max(error.retry_at - time.time(), 1)))
        except (errors.NotFound, errors.VersionRetired) as error:
            self._retry(error)  # These say nothing about the month.
        except errors.Forbidden as error:
            self._end(State.DENIED, error)
        except errors.Refused as error:
            self._end(State.REFUSED, error)
        except (errors.CriteoError, Unreadable, _Failed) as error:
            self._retry(error)

    def _stay_alive(self) -> None:
        if stopping.is_set():
            self._pause(timedelta(0))
            raise _TakenOver
        if self._fetch.due_at - timezone.now() < DEAD_AFTER / 2:
            self._pause(DEAD_AFTER)

    def _get(self, criteo: Criteo) -> None:
        fetch = self._fetch
        if not fetch.request_id:
            asked = criteo.request_billing_report(fetch.supply_id, *calendar.days_of(fetch.month))
            self.save(request_id=asked.id, asked_at=timezone.now())
        try:
            if self._is_ready(criteo):
                self._download(criteo)
        except errors.Refused as error:
            # The request itself was granted, so it is this one report that Criteo no longer has.
            raise _Expired(f"Criteo no longer gives out the report. {error}") from error

    def _is_ready(self, criteo: Criteo) -> bool:
        found = criteo.billing_report_status(self._fetch.request_id)
        if found.status == "failed":
            raise _Failed(f"Criteo's report failed. {found.error_message}".strip())
        if found.status == "expired":
            raise _Expired("Criteo's report expired before it was collected.")
        waited = timezone.now() - (self._fetch.asked_at or self._fetch.at)
        if found.status != "success" and waited > LONGEST_PREPARATION:
            raise _Failed("Criteo had not finished the report after an hour.")
        return found.status == "success"

    def _download(self, criteo: Criteo) -> None:
        fetch = self._fetch
        with TemporaryFile() as file:
            criteo.download_billing_report(fetch.request_id, file, most_bytes=raw.MOST_BYTES)
            report = importing.receive(
                file=file,
                name=f"billing-report-{fetch.month:%Y-%m}.csv",
                month=fetch.month,
                actor=fetch.by,
                supply=fetch.supply,
                source=Report.Source.FETCHED,
            )
        self.save(report=report)

    def _read(self, report: Report) -> None:
        report = importing.read(report)
        if report.state == Report.State.REFUSED:
            raise _Failed(f"Criteo's report was refused. {report.problem}")
        if report.is_pending:
            self._pause(timedelta(seconds=2))
        else:
            self.save(state=State.DONE, report=report, problem="", ended_at=timezone.now())

    def _retry(self, error: Exception) -> None:
        failures = self._fetch.failures
        if failures >= len(RETRY_AFTER):
            self._end(State.FAILED, error)
            return
        # A report that is only hard to reach is kept, and one that is no good is asked for anew.
        anew = {"request_id": "", "report": None} if isinstance(error, _Failed) else {}
        # One that expired while the portal was down is no fault of Criteo's.
        at_once = isinstance(error, _Expired) and not failures
        self.save(
            failures=failures + 1,
            due_at=timezone.now() + (timedelta(0) if at_once else RETRY_AFTER[failures]),
            problem="" if at_once else str(error),
            **anew,
        )

    def _pause(self, duration: timedelta) -> None:
        self.save(due_at=timezone.now() + duration)

    def _end(self, state: State, error: Exception) -> None:
        trace_id = error.trace_id if isinstance(error, errors.CriteoError) else ""
        with writing():
            self.save(state=state, problem=str(error), trace_id=trace_id, ended_at=timezone.now())
            log.record(
                "billing_report.not_fetched",
                actor=self._fetch.by,
                subject=str(Report(month=self._fetch.month)),
                outcome=log.Outcome.REFUSED,
                note=str(error),
                trace_id=trace_id,
            )
