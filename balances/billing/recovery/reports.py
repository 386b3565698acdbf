"""After a restore: the reports since the backup. An upload cannot be fetched again."""

from collections.abc import Iterator

from finance_portal.core.text import count
from finance_portal.runtime.recovery.salvage import Replaced, salvager

from ..models import Fetch, Piece, Report, Row, Total
from ..reports import selectors, storing
from ..reports.signals import restated


@salvager(order=40)
def recover_reports(replaced: Replaced) -> Iterator[str]:
    months = set(replaced.rows(Report).values_list("month", flat=True))
    stamps = {month: selectors.stamp(month) for month in months}
    for report in Report.objects.all():
        if report.is_pending:
            storing.clear(report)
            report.delete()
    before = Report.objects.count()
    replaced.overwrite(replaced.rows(Report))
    replaced.overwrite(replaced.rows(Total))
    for model in (Piece, Row):
        replaced.add_later(model)
    replaced.replace(Fetch)
    for month in sorted(months):
        if selectors.stamp(month) != stamps[month]:
            restated.send(Report, month=month)
    if recovered := Report.objects.count() - before:
        yield f"Recovered {count(recovered, 'billing report')}."
