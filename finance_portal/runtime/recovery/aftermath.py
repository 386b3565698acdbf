"""What any restored database needs before the portal runs on it."""

from datetime import datetime

from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Max
from django.utils import timezone

from finance_portal.audit import chain, log
from finance_portal.audit.models import Entry
from finance_portal.changes.restoring import doubt_waiting_changes
from finance_portal.connection.models import Consent
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.sync import jobs
from finance_portal.sync.freshness import USUALLY_OLD_AFTER
from finance_portal.sync.models import Job, Priority
from finance_portal.uploads.confirmations import refuse_after_restore
from finance_portal.users.services import announce_command

from .salvage import salvage


def make_safe(
    *, taken_at: datetime | None, note: str = "", replaced: str = "", recover: bool = True
) -> str:
    """Returns a report. Without `taken_at`, the last audit entry's time stands in for it.

    `replaced` is the URL or the SQLite file of the database that was in use until the restore.
    """
    if taken_at and taken_at > timezone.now():
        raise PortalError("The backup's time is in the future. Check it, and this machine's clock.")
    _bring_up_to_date()
    verdict = _verdict_on_the_chain()
    with writing():
        since = taken_at or Entry.objects.aggregate(last=Max("at"))["last"] or timezone.now()
        salvaged = salvage(source=replaced, since=since, recover=recover)
        doubted = doubt_waiting_changes(since=since)
        refuse_after_restore()
        _read_everything_again()
        Consent.objects.update(renewing_until=None)
        # Whoever has signed out since would be signed in again.
        Session.objects.all().delete()
        facts = {"Backup taken": since.isoformat(), "Changes in doubt": str(doubted)}
        note = " ".join(filter(None, [verdict, *salvaged, note]))
        log.record("backup.restored", actor=None, after=facts, note=note)
        # It may bring back a looser rule, or a user who had been deactivated.
        announce_command(f"The users and rules of {since:%Y-%m-%d %H:%M %Z} were restored")
    return "\n".join(
        [
            f"Restored the state of {since:%Y-%m-%d %H:%M:%S %Z}. {verdict}",
            f"{count(doubted, 'open change')} will be settled against Criteo, and not sent again.",
            *salvaged,
        ]
    )


def _bring_up_to_date() -> None:
    loader = MigrationLoader(connection)
    if not loader.applied_migrations:
        raise PortalError("This database is empty. Restore the backup into it first.")
    ours = loader.migrated_apps
    if any(key[0] in ours and key not in loader.graph.nodes for key in loader.applied_migrations):
        raise PortalError("It comes from a newer version of the portal. Upgrade first.")
    call_command("migrate", verbosity=0)


def _verdict_on_the_chain() -> str:
    try:
        return f"Its audit log is intact through entry {chain.verify().number:,}."
    except chain.ChainBroken as error:
        # It may be the only backup there is, so this is recorded and does not stop the restore.
        return f"Its audit log is not intact. {error}"


def _read_everything_again() -> None:
    """The processes that were reading are gone, and every figure is as old as the backup."""
    Job.objects.exclude(lock=None).update(lock=None, locked_until=None, due_at=timezone.now())
    # However recent the backup, a top-up rule must not act on figures from before its last run.
    stale = timezone.now() - USUALLY_OLD_AFTER
    for regular in (jobs.portal_jobs(), jobs.account_jobs()):
        regular.filter(read_at__gt=stale).update(read_at=stale)
        jobs.make_due(regular, Priority.ROUTINE)
