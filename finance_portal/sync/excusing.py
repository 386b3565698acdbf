"""An admin's way out of a list that Criteo will not give. Each ends when Criteo answers again."""

from collections.abc import Collection

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.accounts.signals import accounts_changed
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import User

from . import jobs, queue
from .models import Job


def failing() -> QuerySet[Job]:
    return jobs.expected().filter(failures__gt=0).select_related("account")


def require_right(actor: User) -> None:
    if not access.runs_the_portal(actor):
        raise NotAllowed("Only an admin who sees every account decides what is left unread.")


def why_not_retire(account: Account) -> str:
    if account.gone_at:
        return "This account is out of use already."
    if not Job.objects.filter(feed="balances", key=account.pk, failures__gt=0).exists():
        return "Criteo still answers for this account's balances, so it cannot be retired."
    return ""


def retire(*, actor: User, account: Account, reason: str) -> None:
    """Treat an account as no longer listed: its figures leave the totals, and its alerts clear."""
    with writing():
        require_right(actor := access.afresh(actor))
        account.refresh_from_db()
        if refusal := why_not_retire(account):
            raise PortalError(refusal)
        note = _checked(reason)
        account.retired_at = account.gone_at = timezone.now()
        account.revision += 1  # So that a list of accounts that is being read does not undo this.
        account.save(update_fields=["retired_at", "gone_at", "revision"])
        accounts_changed.send(Account, accounts=[account])
        jobs.rest_gone()
        queue.close_finished_runs()
        log.record(
            "account.retired", actor=actor, account_id=account.pk, subject=account.name, note=note
        )


def set_aside(*, actor: User, job_ids: Collection[int], reason: str) -> int:
    """Stop counting these lists' failures. They are still tried. Returns how many there were."""
    with writing():
        require_right(actor := access.afresh(actor))
        chosen = list(failing().filter(pk__in=job_ids))
        if not chosen:
            raise PortalError("Tick at least one list that is still failing.")
        note = _checked(reason)
        Job.objects.filter(pk__in=[job.pk for job in chosen]).update(set_aside_at=timezone.now())
        log.append(
            [
                log.entry(
                    "list.set_aside",
                    actor=actor,
                    account_id=job.account_id or "",
                    subject=queue.describe(job),
                    before={"Failure": job.error},
                    note=note,
                    trace_id=job.trace_id,
                )
                for job in chosen
            ]
        )
    return len(chosen)


def _checked(reason: str) -> str:
    if not reason.strip():
        raise PortalError("Give a reason, for the audit log.", field="reason")
    return reason.strip()
