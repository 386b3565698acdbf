"""What the two commands that get a report have in common."""

from collections.abc import Iterator

from django.core.management import CommandError, CommandParser

from finance_portal.accounts.models import Account
from finance_portal.core import money
from finance_portal.core.text import count

from ..models import Report
from ..reports import coverage, differences


def add_month_and_supply(parser: CommandParser, *, otherwise: str) -> None:
    parser.add_argument("--month", required=True, metavar="YYYY-MM")
    parser.add_argument(
        "--supply", metavar="ID", help=f"the supply account; by default {otherwise}"
    )


def supply_named(id_: str | None) -> Account | None:
    found = coverage.supplies().filter(pk=id_).first()
    if id_ and not found:
        known = ", ".join(f"{each.pk} ({each})" for each in coverage.supplies()) or "none"
        raise CommandError(f"There is no supply account {id_}. The portal knows: {known}.")
    return found


def describe(report: Report) -> Iterator[str]:
    subject = f"{report}, {report.supply}" if report.supply else str(report)
    compared = differences.comparison(report)
    sums = compared.after
    media = ", ".join(money.display(amount, currency) for currency, amount in sums.items())
    yield f"{subject}: {count(report.row_count, 'row')}, working media {media or 'none'}."
    if report.seen_again_at:
        yield "This file was stored already, so nothing has changed."
    yield from report.notes
    if report.state == Report.State.HELD:
        yield from report.doubts
        yield f"It is not in use: it waits for an approver, at {report.get_absolute_url()}"
    elif report.state == Report.State.SET_ASIDE:
        yield f"It is not in use: {report.decided_by} set it aside."
    elif not report.seen_again_at and compared.before:
        yield f"It replaces the version before. What changed is at {report.get_absolute_url()}"
