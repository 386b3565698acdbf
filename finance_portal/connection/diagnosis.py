"""What `doctor` checks. It only reads."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from django.conf import settings
from django.db import DatabaseError, connection

from finance_portal.core.commands import first_line, migrations_are_due
from finance_portal.core.redis import redis_answers
from finance_portal.core.text import count
from finance_portal.criteo.client import Permission
from finance_portal.criteo.errors import CriteoError

from .clients import Caller, connect


@dataclass(frozen=True)
class Finding:
    subject: str
    ok: bool
    detail: str


def diagnose() -> Iterator[Finding]:
    database = _database()
    yield database
    reachable = redis_answers()
    yield Finding("Redis", reachable, "Answers." if reachable else "No answer. Check REDIS_URL.")
    if database.ok:
        yield from _criteo()


def _database() -> Finding:
    try:
        if migrations_are_due():
            return Finding("Database", False, "Not up to date. Run: finance-portal migrate")
    except DatabaseError as error:
        return Finding("Database", False, first_line(error))
    return Finding("Database", True, f"{connection.display_name}, up to date.")


def _criteo() -> Iterator[Finding]:
    try:
        criteo = connect(Caller.PERSON)
        name = criteo.application().name
    except CriteoError as error:
        yield Finding("Credentials", False, str(error))
        return
    yield Finding("Credentials", True, f"{name}, API version {settings.CRITEO_API_VERSION}.")
    ids: list[str] = []

    def accounts() -> str:
        ids.extend(account.id for account in criteo.accounts().records)
        return f"{count(len(ids), 'account')} visible."

    yield _probe(Permission.ACCOUNTS_READ, accounts)
    if not ids:
        yield Finding("Accounts", False, "No account is visible, so nothing more can be checked.")
        return
    yield _probe(Permission.BALANCE_READ, lambda: criteo.balances(ids[0]) and "Granted.")
    yield _probe(Permission.CAMPAIGN_READ, lambda: criteo.campaigns(ids[0]) and "Granted.")
    yield _probe("Fees", lambda: criteo.fees(ids[:1]) and "Readable.")


def _probe(subject: str, read: Callable[[], object]) -> Finding:
    try:
        return Finding(subject, True, str(read()))
    except CriteoError as error:
        return Finding(subject, False, str(error))
