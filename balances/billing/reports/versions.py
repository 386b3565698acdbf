"""Which version stands. It changes in one short transaction, so a month is never half replaced."""

from collections.abc import Callable

from django.db.models import Exists, OuterRef
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.people import Role
from finance_portal.users.models import User

from ..models import Report, Total
from . import comparing, coverage, differences, doubts
from .selectors import stamp
from .signals import restated
from .storing import Turn

State = Report.State


class Overtaken(PortalError):
    """What a person was deciding on is no longer as they saw it."""

    def __init__(self) -> None:
        super().__init__("The month's reports have changed since you looked. Look at them again.")


def may(user: User, role: Role) -> bool:
    return user.has_role(role) and access.limit_of(user) is None


def rights(user: User) -> dict[str, bool]:
    """For a page. A file's name, its size and the doubts about it all speak of every account."""
    roles = {"sees_all": Role.VIEWER, "may_get": Role.OPERATOR, "may_decide": Role.APPROVER}
    return {name: may(user, role) for name, role in roles.items()}


def require(actor: User, role: Role) -> None:
    actor = access.afresh(actor)
    access.require(actor, role)
    if access.limit_of(actor) is not None:
        raise NotAllowed(f"A billing report holds every account, and {actor} sees only some.")


def audit(action: str, report: Report, actor: User | None, **details: object) -> None:
    log.record(
        f"billing_report.{action}",
        actor=actor,
        subject=str(report),
        subject_id=str(report.pk),
        **details,
    )


def note_download(*, actor: User, report: Report) -> None:
    require(actor, Role.VIEWER)
    audit("downloaded", report, actor, after=_facts(report))


def settle(report: Report, turn: Turn) -> None:
    """Put a version that was just read in use, or hold it. It is judged outside the lock."""
    found, noted = report.doubts, report.notes
    while report.state == State.READING:
        seen, replaced = stamp(report.month), coverage.covered(report)
        report.doubts, report.notes = [*found, *doubts.about_its_size(report, replaced)], noted
        misplaced = list(doubts.about_its_month(report))
        if report.source == Report.Source.UPLOADED or (
            report.source == Report.Source.IMPORTED and replaced.exists()
        ):
            report.doubts += misplaced
        else:
            # Criteo knows its months, and a script has nobody to ask.
            report.notes = [*misplaced, *noted]
        put_in_use = prepare(report)
        with turn():
            if stamp(report.month) != seen:
                continue
            if report.doubts and not report.decided_by:
                report.state = State.HELD
                report.save()
                audit("held", report, report.by, after=_facts(report), note=" ".join(report.doubts))
            else:
                put_in_use(report.by)
    differences.comparison(report)


def accept(*, actor: User, report: Report, seen: str, reason: str) -> None:
    """Use a version that was held. `seen` is the stamp of the page that showed what it changes."""
    require(actor, Role.APPROVER)
    put_in_use = prepare(report)
    with writing():
        _decide(report, State.HELD, actor, seen, reason)
        put_in_use(actor)


def set_aside(*, actor: User, report: Report, seen: str, reason: str) -> None:
    """Turn down a version that was held, or take one out of use. Nothing takes its place."""
    require(actor, Role.APPROVER)
    with writing():
        in_use = report.state == State.CURRENT
        _decide(report, State.CURRENT if in_use else State.HELD, actor, seen, reason)
        report.state = State.SET_ASIDE
        report.save()
        report.totals.filter(stands=True).update(stands=False)
        audit("set_aside", report, actor, before=_facts(report), note=reason)
        if in_use:
            restated.send(Report, month=report.month)


def _decide(report: Report, expected: State, actor: User, seen: str, reason: str) -> None:
    still = Report.objects.filter(pk=report.pk, state=expected).exists()
    if not still or stamp(report.month) != seen:
        raise Overtaken
    report.decided_by, report.decided_at, report.reason = actor, timezone.now(), reason


def prepare(report: Report) -> Callable[[User | None], None]:
    """Do the adding up now, and return what is left to do inside the write transaction."""
    replaced = coverage.covered(report)
    before, after = (
        {
            f"Working media in {currency}": money.plain(amount, currency)
            for currency, amount in comparing.working_media(totals).items()
        }
        for totals in (replaced, report.totals.all())
    )

    def put_in_use(actor: User | None) -> None:
        differences.note_use(report)
        replaced.update(stands=False, replaced_by=report)
        report.totals.update(stands=True)
        _retire_earlier(report)
        report.state, report.stood_at = State.CURRENT, timezone.now()
        report.save()
        audit(
            "used", report, actor, before=before, after=after | _facts(report), note=report.reason
        )
        restated.send(Report, month=report.month)

    return put_in_use


def _retire_earlier(report: Report) -> None:
    """Those of which nothing stands any more, and those that waited for the same place."""
    others = Report.objects.filter(month=report.month).exclude(pk=report.pk)
    standing = Total.objects.filter(report=OuterRef("pk"), stands=True)
    for each in others.filter(~Exists(standing), state=State.CURRENT):
        # One without rows says that nothing was spent, which holds until another speaks for it.
        if (
            each.row_count
            or None in (each.supply_id, report.supply_id)
            or each.supply == report.supply
        ):
            others.filter(pk=each.pk).update(state=State.REPLACED)
    waiting = others.filter(state=State.HELD, supply=report.supply, pk__lt=report.pk)
    waiting.update(state=State.SET_ASIDE, reason="A later version came into use.")


def _facts(report: Report) -> dict[str, str]:
    return {"File": report.file_name, "SHA-256": report.sha256, "Rows": str(report.row_count)}
