"""What `doctor` and the connection page check. It changes nothing at Criteo."""

from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import urlsplit

from django.conf import settings
from django.db import DatabaseError, connection

from finance_portal.core.background import stopping
from finance_portal.core.commands import first_line, migrations_are_due
from finance_portal.core.redis import redis_answers
from finance_portal.criteo import errors
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.network import THIS_MACHINE
from finance_portal.criteo.paging import Listing
from finance_portal.criteo.records import Application
from finance_portal.criteo.replies import Reply
from finance_portal.criteo.transport import Line, Transport

from . import clients, mail_check, permissions, redirect
from .findings import Finding, Verdict
from .renewal import ConsentNeeded
from .sampling import Sample
from .watch import Watch, WrongSource


def diagnose(sample: Sample | None = None) -> Iterator[Finding]:
    """What is read from Criteo is kept in `sample`."""
    yield (database := _database())
    yield _redis()
    yield mail_check.check()
    if settings.PORTAL_READ_ONLY:
        advice = "To make changes, unset PORTAL_READ_ONLY and restart the portal."
        yield Finding("Read-only", Verdict.NOTE, "Nothing is changed at Criteo.", advice)
    if clients.uses_consent():
        yield _redirect()
    if database.verdict is Verdict.OK:
        yield from _criteo(sample or Sample())


def _database() -> Finding:
    try:
        due = migrations_are_due()
    except DatabaseError as error:
        return Finding("Database", Verdict.FAILED, first_line(error), "Check DATABASE_URL.")
    if due:
        return Finding("Database", Verdict.FAILED, "Not up to date.", "Run: finance-portal migrate")
    return Finding("Database", Verdict.OK, f"{connection.display_name}, up to date.")


def _redis() -> Finding:
    if redis_answers():
        return Finding("Redis", Verdict.OK, "Answers.")
    return Finding("Redis", Verdict.FAILED, "No answer.", "Check REDIS_URL.")


def _redirect() -> Finding:
    uri = redirect.redirect_uri()
    if not (problem := redirect.why_unusable()):
        return Finding("Redirect URI", Verdict.OK, uri)
    rehearsal = urlsplit(settings.CRITEO_CONSENT_URL).hostname in THIS_MACHINE
    verdict = Verdict.NOTE if rehearsal else Verdict.FAILED
    return Finding("Redirect URI", verdict, f"{uri} is not HTTPS.", problem)


def _criteo(sample: Sample) -> Iterator[Finding]:
    watch = Watch(passive=True)

    def observe(reply: Reply) -> None:
        sample.note(reply)
        watch(reply)

    transport = clients.transport_for(clients.Caller.CHECKUP, observe, _give_up_if_stopping)
    try:
        line = clients.main_line()
    except errors.CriteoError as error:
        yield Finding("Credentials", Verdict.FAILED, str(error))
        return
    yield (credentials := _application("Credentials", "CRITEO", transport, line, sample))
    if credentials.verdict is not Verdict.OK:
        return
    if fees_line := clients.fees_line():
        yield _application("Application for fees", "CRITEO_ACCOUNTS", transport, fees_line, sample)
    yield from permissions.check(Criteo(transport, line=line, fees_line=fees_line), sample)
    yield _version(watch)
    if watch.deprecated_fields:
        detail = " ".join(sorted(watch.deprecated_fields)[:5])
        advice = "The API version goes on. Look for a newer release of the portal."
        yield Finding("Deprecated fields", Verdict.NOTE, detail, advice)


def _give_up_if_stopping() -> None:
    if stopping.is_set():
        raise errors.NotRun("The portal was restarting.")


def _application(
    subject: str, prefix: str, transport: Transport, line: Line, sample: Sample
) -> Finding:
    def sign_in(_: str) -> Listing[Application]:
        try:
            return Listing([Criteo(transport, line=line).application()])
        except errors.Forbidden:
            # Withdrawn consent shows its true cause only when the token is renewed.
            with suppress(errors.Unreachable):
                line.tokens.get(rejected=line.tokens.get())
            raise

    read = sample.read("me", "", sign_in)
    if error := read.error:
        denied = isinstance(error, errors.Forbidden) and errors.Forbidden.denial(error.said)
        detail = denied or str(error)
        return Finding(subject, Verdict.FAILED, detail, _advice(error, prefix), error.trace_id)
    name = read.listing.records[0].name
    detail = f"Signed in as {name}, with up to {line.budget.limit:,} calls a minute."
    return Finding(subject, Verdict.OK, detail)


def _advice(error: errors.CriteoError, prefix: str) -> str:
    match error:
        case ConsentNeeded() | WrongSource() | errors.Blocked():
            return ""
        case errors.NotAuthenticated():
            return f"Check {prefix}_CLIENT_ID and {prefix}_CLIENT_SECRET, then restart the portal."
        case errors.VersionRetired() | errors.NotFound():
            return "Check CRITEO_API_VERSION and CRITEO_BASE_URL, then restart the portal."
        case errors.Forbidden():
            return "Check that the application is active at Criteo and still has consent."
    return (
        "Check again in a minute. If it stays, check CRITEO_BASE_URL, HTTPS_PROXY and the firewall."
    )


def _version(watch: Watch) -> Finding:
    answered_by = f", answered by {watch.source.label}" if watch.source else ""
    detail = f"{settings.CRITEO_API_VERSION}{answered_by}. {watch.deprecation}".strip()
    if watch.deprecation:
        return Finding("API version", Verdict.NOTE, detail, "Set a newer CRITEO_API_VERSION.")
    return Finding("API version", Verdict.OK, detail)
