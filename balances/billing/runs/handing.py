"""Handing a release over in a layout, and remembering that."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from datetime import date, timedelta
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone
from django.utils.text import slugify

from balances.handover import billing_lines, columns, files
from balances.handover.entries import NoCustomerNumber, Watch, sides
from balances.handover.models import Customer, Layout
from balances.handover.services import (
    CannotHandOver,
    HandedOverBefore,
    remember,
    require_one_file,
)
from balances.statements import months
from balances.statements.books.codes import Chart
from balances.statements.models import Purpose, Terms
from finance_portal.core.db import writing
from finance_portal.core.text import day
from finance_portal.users.models import User

from ..models import Loss, Release, ReleasedLine, ReleaseHandover
from . import selectors
from .services import require_releaser

_AS_THEY_ARE = (
    *("number", "document", "type", "currency", "media", "fees", "description"),
    *("account_id", "account_name", "balance_id", "name", "po_number"),
)


def with_lines() -> QuerySet[Release]:
    return selectors.releases().filter(
        Exists(ReleasedLine.objects.filter(release=OuterRef("number")))
    )


def not_handed_over() -> QuerySet[Release]:
    return with_lines().filter(handovers=None)


def why_not_again(release: Release) -> str:
    if last := release.handovers.order_by("at").last():
        return last.in_words
    if loss := Loss.objects.filter(restored_at__gte=release.at).order_by("pk").last():
        return f"It may have been handed over before the restore of {day(loss.restored_at)}."
    return ""


def hand_over(*, month: date, layout: Layout, again: bool, zipped: bool) -> files.File:
    """For the command line: the month's releases that were not handed over, or `again` all."""
    found, new = (list(each.filter(month=month)) for each in (with_lines(), not_handed_over()))
    if not found:
        raise CannotHandOver(f"No billing line was released under {months.name(month)}.")
    releases = found if again else new or found
    check(None, releases, again=again)
    file = write(releases, layout, zipped=zipped)
    with ExitStack() as on_failure:
        on_failure.enter_context(file.content)
        if not zipped:
            require_one_file(file, layout, "release")
        record(actor=None, releases=releases, layout=layout, file=file, again=again)
        on_failure.pop_all()
    return file


def write(
    releases: Sequence[Release], layout: Layout, *, zipped: bool = False, watch: Watch = iter
) -> files.File:
    """Only makes the file. Every row passes through `watch`."""
    wanted = billing_lines.columns_of(layout)
    rows = watch(row for each in releases for row in _rows(each, layout, columns.used(wanted)))
    return files.write(
        layout,
        wanted,
        (list(lines) for _, lines in groupby(rows, itemgetter("document"))),
        stem="-".join(["billing", *map(str, releases), slugify(layout.name) or "layout"]),
        zipped=zipped,
    )


def record(
    *,
    actor: User | None,
    releases: Sequence[Release],
    layout: Layout,
    file: files.File,
    again: bool,
) -> None:
    with writing():
        check(actor, releases, again=again)
        for release in releases:
            remember(
                ReleaseHandover(release=release, by=actor),
                layout,
                file,
                action="billing.handed_over",
                subject=release.number,
                note=why_not_again(release),
            )


def check(actor: User | None, releases: Sequence[Release], *, again: bool) -> None:
    if actor:
        require_releaser(actor)
    for release in releases:
        if not with_lines().filter(pk=release.pk).exists():
            raise CannotHandOver(f"{release} has no line to hand over.")
        if (why_not := why_not_again(release)) and not again:
            raise HandedOverBefore(f"{why_not} A second import would bill it twice.")


def _rows(release: Release, layout: Layout, used: set[str]) -> Iterator[dict[str, Any]]:
    numbers, chart = dict(Customer.objects.values_list("account", "number")), Chart()
    released_on = timezone.localdate(release.at, timezone.get_default_timezone())
    dates = {"date": released_on, "due_date": released_on + timedelta(days=layout.due_days)}
    for line in release.lines.order_by("pk").iterator(2000):
        number = numbers.get(line.account_id)
        if "customer_number" in used and not number:
            raise NoCustomerNumber(line.account_name)
        row = {name: getattr(line, name) for name in _AS_THEY_ARE} | dates | sides(line.amount)
        if not used.isdisjoint(("ledger_account", "ledger_account_name")):
            row |= _ledger_account(line, chart)
        yield row | {
            "month": f"{line.month:%Y-%m}",
            "month_end": months.shift(line.month, 1) - timedelta(days=1),
            "unsigned_amount": abs(line.amount),
            "customer": number or line.account_name,
            "customer_number": number,
        }


def _ledger_account(line: ReleasedLine, chart: Chart) -> dict[str, str]:
    """The journal has posted the revenue, so an invoice clears its debit and earns nothing."""
    purpose = Purpose.UNBILLED if line.terms == Terms.ARREARS else Purpose.RECEIVABLE
    if (account := chart.find(purpose, line)) is None:
        raise CannotHandOver(
            f"No ledger account is set for: {purpose.label} ({line.billed_by}, {line.currency}). "
            "An admin sets it under Admin › Ledger accounts."
        )
    return {"ledger_account": account.code, "ledger_account_name": account.name}
