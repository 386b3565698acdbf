"""What `doctor` and the connection page check. It changes nothing at Criteo."""

from collections.abc import Iterator
from contextlib import suppress

from django.conf import settings
from django.db import DatabaseError, connection

from finance_portal.core.background import stopping
from finance_portal.core.commands import first_line, migrations_are_due
from finance_portal.core.redis import redis_answers
from finance_portal.criteo import errors
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.transport import Line, Transport

from . import clients, permissions
from .findings import Finding, Verdict
from .renewal import ConsentNeeded
from .watch import Watch, WrongSource


def diagnose() -> Iterator[Finding]:
    yield (database := _database())
    yield _redis()
    if settings.PORTAL_PRODUCTION and not settings.PORTAL_SENDS_MAIL:
        yield Finding("Mail", Verdict.NOTE, "No mail is sent.", "Set EMAIL_URL.")
    if database.verdict is Verdict.OK:
        yield from _criteo()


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


def _criteo() -> Iterator[Finding]:
    watch = Watch(passive=True)
    transport = clients.transport_for(clients.Caller.CHECKUP, watch, _give_up_if_stopping)
    try:
        line = clients.main_line()
    except errors.CriteoError as error:
        yield Finding("Credentials", Verdict.FAILED, str(error))
        return
    yield (credentials := _application("Credentials", "CRITEO", transport, line))
    if credentials.verdict is not Verdict.OK:
        return
    yield _version(watch)
    if fees_line := clients.fees_line():
        yield _application("Application for fees", "CRITEO_ACCOUNTS", transport, fees_line)
    yield from permissions.check(Criteo(transport, line=line, fees_line=fees_line))


def _give_up_if_stopping() -> None:
    if stopping.is_set():
        raise errors.NotRun("The portal was restarting.")


def _application(subject: str, prefix: str, transport: Transport, line: Line) -> Finding:
    try:
        try:
            name = Criteo(transport, line=line).application().name
        except errors.Forbidden:
            # Withdrawn consent shows its true cause only when the token is renewed.
            with suppress(errors.Unreachable):
                line.tokens.get(rejected=line.tokens.get())
            raise
    except errors.CriteoError as error:
        return Finding(subject, Verdict.FAILED, str(error), _advice(error, prefix), error.trace_id)
    detail = f"Signed in as {name}, with up to {line.budget.limit:,} calls a minute."
    return Finding(subject, Verdict.OK, detail)


def _advice(error: errors.CriteoError, prefix: str) -> str:
    match error:
        case ConsentNeeded() | WrongSource():
            return ""
        case errors.NotAuthenticated():
            return f"Check {prefix}_CLIENT_ID and {prefix}_CLIENT_SECRET, then restart the portal."
        case errors.VersionRetired() | errors.NotFound():
            return "Check CRITEO_API_VERSION and CRITEO_BASE_URL, then restart the portal."
        case errors.Forbidden():
            return "Check that the application is active at Criteo and still has consent."
    return "Check again in a minute. If it stays, check CRITEO_BASE_URL and the firewall."


def _version(watch: Watch) -> Finding:
    answered_by = f", answered by {watch.source.label}" if watch.source else ""
    detail = f"{settings.CRITEO_API_VERSION}{answered_by}. {watch.deprecation}".strip()
    if watch.deprecation:
        return Finding("API version", Verdict.NOTE, detail, "Set a newer CRITEO_API_VERSION.")
    return Finding("API version", Verdict.OK, detail)
