"""Releasing billing lines, and recording that a month was billed outside the portal."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from operator import attrgetter
from types import SimpleNamespace
from typing import Any

from balances.statements import bulk, months
from balances.statements.services import refusal_audited
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import day, searchable, storable
from finance_portal.users.models import Role, User

from .. import events
from ..amounts import formulas
from ..models import Covered, Release, ReleasedLine, Withdrawal
from . import drafts, plans, selectors
from .plans import Plan
from .subtraction import FROZEN

# A line's number has room for six digits.
MOST_LINES = 999_999
_DOCUMENT = ("account_id", "currency", "po_number")


class CannotRelease(PortalError):
    pass


class ReleasedAlready(CannotRelease):
    def __init__(self, release: Release) -> None:
        super().__init__(
            f"These lines are in {release} already, by {release.by} on {day(release.at)}."
        )
        self.release = release


def preview(month: date, *, by_hand: bool = False) -> Plan:
    answered = plans.answered_for(month, drafts.look(), by_hand=by_hand)
    return plans.plan(month, drafts.ask_for(month, answered), by_hand=by_hand)


def release(
    *,
    actor: User,
    month: date,
    seal: str,
    by_hand: bool = False,
    note: str = "",
    despite_loss: bool = False,
) -> Release:
    """Freeze and number the lines of the preview that had this seal, or nothing.

    Those of a month that was billed `by_hand` are only something to subtract from.
    """
    with refusal_audited("billing.release_refused", actor, month):
        plan = _checked(actor, seal, preview(month, by_hand=by_hand))
        if plans.unheeded_loss(plan) and not despite_loss:
            raise CannotRelease("Confirm that none of these lines was invoiced before the restore.")
        insert_lines = bulk.prepare(ReleasedLine, list(_numbered(plan)))
        with writing():
            stored = drafts.look(plans.answered_for(month, drafts.look(), by_hand=by_hand))
            now = _checked(actor, seal, plans.plan(month, stored, by_hand=by_hand))
            if now.drafts != plan.drafts:
                # Its lines may have been removed while they were read.
                raise CannotRelease("The amounts were worked out anew just now. Release again.")
            made = Release.objects.create(
                number=plan.number,
                month=month,
                run=plan.run,
                by_hand=by_hand,
                by=actor,
                note=storable(note).strip(),
                seal=seal,
            )
            insert_lines()
            for draft in plan.drafts:
                Covered.objects.create(release=made, month=draft.month)
                formulas.keep_for(draft.month)
            log.record(
                "billing.billed_by_hand" if by_hand else "billing.released",
                actor=actor,
                subject=months.name(month),
                subject_id=made.number,
                after=_audited(made),
                note=made.note,
            )
            events.tell_of(made)
            drafts.refresh_soon()
    return made


def withdraw(*, actor: User, record: Release, reason: str) -> None:
    """The month was not billed by hand after all, so it is to be billed again."""
    with refusal_audited("billing.withdrawal_refused", actor, record.month), writing():
        require_releaser(actor)
        if why_not := why_not_withdraw(record):
            raise CannotRelease(why_not)
        if not (reason := storable(reason).strip()):
            raise CannotRelease("Say why it is withdrawn.", field="reason")
        Withdrawal.objects.create(release=record, by=actor, reason=reason)
        if not selectors.coverings().filter(month=record.month).exists():
            formulas.let_go(record.month)
        log.record(
            "billing.by_hand_withdrawn",
            actor=actor,
            subject=months.name(record.month),
            subject_id=record.number,
            before=_audited(record),
            note=reason,
        )
        drafts.refresh_soon()


def why_not_withdraw(record: Release) -> str:
    if not record.by_hand:
        return "A release stands for good. What changes later is corrected in the next."
    return "It is withdrawn already." if Withdrawal.objects.filter(release=record).exists() else ""


def require_releaser(actor: User) -> None:
    actor = access.afresh(actor)
    access.require(actor, Role.APPROVER)
    if not selectors.may_release(actor):
        raise NotAllowed(f"Billing is released for every account, and {actor} sees only some.")


def _checked(actor: User, seal: str, plan: Plan) -> Plan:
    require_releaser(actor)
    if done := Release.objects.filter(seal=seal).first():
        raise ReleasedAlready(done)
    if plan.why_not:
        raise CannotRelease(plan.why_not)
    if seal != plan.seal:
        raise CannotRelease(
            "The lines have changed since you opened this page, so nothing was released. "
            "Review them again."
        )
    return plan


def _numbered(plan: Plan) -> Iterator[SimpleNamespace]:
    """An advertiser's debits under one PO make a document, and its credits another."""
    due = list(bulk.read(plan.lines(), *FROZEN, "due", "fees_due"))
    if len(due) > MOST_LINES:
        raise CannotRelease(f"A release has at most {MOST_LINES:,} lines. Release month by month.")
    whose = attrgetter(*_DOCUMENT)
    named = sorted({(line.account_id, line.account_name) for line in due})
    names = {account_id: searchable(name) for account_id, name in named}

    def document(line: Any) -> tuple[object, ...]:
        return names[line.account_id], *whose(line), line.due < 0

    due.sort(key=lambda line: (document(line), line.month, line.name, line.balance_id))
    number = 0
    for place, (_, lines) in enumerate(groupby(due, document), 1):
        for line in lines:
            number += 1
            yield SimpleNamespace(
                **line._asdict(),
                release_id=plan.number,
                number=f"{plan.number}-{number:06}",
                document=f"{'C' if line.due < 0 else 'R'}{plan.number[1:]}-{place:06}",
                corrects=line.month in plan.billed,
                amount=line.due,
                fees=line.fees_due,
            )


def _audited(made: Release) -> dict[str, str]:
    sums = selectors.totals(made.lines.all())
    covered = made.covered.order_by("month").values_list("month", flat=True)
    return {
        "Number": made.number,
        "Months": ", ".join(map(months.name, covered)),
        "Lines": str(sum(each.lines for each in sums)),
        **{f"Net, {each.currency}": money.display(each.net, each.currency) for each in sums},
    }
