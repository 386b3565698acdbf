"""What speaks against a version that could be read."""

import re
from collections.abc import Iterator

from django.db.models import QuerySet

from balances.models import Balance
from balances.statements import months
from finance_portal.accounts.models import Account
from finance_portal.sheets.ids import looks_rounded, rounded_from

from ..models import Report, Total
from . import cells, comparing
from .columns import Unreadable

_MONTH_IN_A_NAME = re.compile(r"(?<!\d)(20\d\d)[-_.]?(0[1-9]|1[0-2])(?![-_.]?\d)")


def check_ids(report: Report) -> None:
    """A real ID can end in zeros too, so only one that is near a known one counts as damaged."""
    for model, name in ((Account, "account_id"), (Balance, "balance_id")):
        unknown = report.totals.exclude(**{f"{name}__in": model.objects.values("pk")})
        ids = unknown.filter(**{f"{name}__endswith": "0"}).values_list(name, flat=True).distinct()
        for id_ in filter(looks_rounded, ids.iterator()):
            near = model.objects.filter(pk__startswith=id_[:12]).values_list("pk", flat=True)
            if any(known.isdecimal() and int(known) in rounded_from(id_) for known in near):
                raise Unreadable(cells.damaged(id_))


def about_its_month(report: Report) -> Iterator[str]:
    """A report has no dates in it, so these are the only signs of a file in the wrong month."""
    twins = Report.objects.filter(sha256=report.sha256, state=Report.State.CURRENT)
    if report.row_count and (twin := twins.exclude(month=report.month).first()):
        yield f"The very same file is in use for {months.name(twin.month)}."
    named = [months.parse("-".join(each)) for each in _MONTH_IN_A_NAME.findall(report.file_name)]
    if named and report.month not in named:
        yield f"The file's name says {months.name(named[0])}."


def about_its_size(report: Report, replaced: QuerySet[Total]) -> Iterator[str]:
    if not report.row_count:
        yield "It has no rows, which does not prove that nothing was spent."
    yield from comparing.shrinkage(replaced, report.totals.all())
    if replaced.filter(report__gt=report.pk).exists():
        yield "A later version has come into use since this one arrived."
