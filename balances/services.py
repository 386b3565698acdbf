from finance_portal.accounts import access
from finance_portal.changes.attempts import attempt
from finance_portal.changes.errors import TooLate
from finance_portal.changes.models import Batch
from finance_portal.core.background import start_soon
from finance_portal.core.db import writing
from finance_portal.sync import jobs
from finance_portal.sync.models import Job, Priority
from finance_portal.users.models import Role, User

from .kinds import transfer
from .models import Balance


def hurry_details(balance: Balance) -> None:
    """Someone has opened the balance, so what backfill has not reached yet jumps the queue."""
    lacking = {"history": not balance.history_loaded, "mapping": not balance.mapping_known}
    feeds = [feed for feed, lacks in lacking.items() if lacks and not balance.gone_at]
    waiting = Job.objects.filter(feed__in=feeds, key=balance.pk)
    underway = waiting.filter(priority=Priority.ASKED) | waiting.exclude(failures=0, lock=None)
    if feeds := [feed for feed in feeds if feed not in underway.values_list("feed", flat=True)]:
        with writing():
            for feed in feeds:
                jobs.ask(feed, [balance.pk], account_id=balance.account_id, priority=Priority.ASKED)
            start_soon("sync.refresh")


def return_transfer(*, actor: User, batch: Batch) -> None:
    """Try again to return the money of a transfer that is stuck half done."""
    with attempt("return_refused", actor, batch) as actor:
        stuck = (
            transfer.stuck_steps(batch)
            .filter(kind__in=[transfer.IN.name, transfer.BACK.name])
            .first()
        )
        access.require(actor, Role.APPROVER, stuck.account_id if stuck else None)
        if not (stuck and transfer.give_back(batch, actor)):
            raise TooLate("This transfer has no money waiting to be returned.")
