from collections.abc import Iterator, Mapping
from functools import partial

from django.db.models import F, OuterRef, QuerySet, Subquery

from balances.handover import presets
from balances.handover.models import Customer, Holds
from balances.handover.services import HandedOverBefore
from balances.statements import months
from finance_portal.exports.makers import Job, Made, maker
from finance_portal.exports.registry import Export, Row, in_layouts, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from ..filters.lines import ReleasedFilter
from ..models import Release, ReleasedLine
from ..runs import handing, selectors


def _lines(user: User | None) -> QuerySet[ReleasedLine]:
    number = Customer.objects.filter(account=OuterRef("account_id")).values("number")
    return selectors.released_lines(user).annotate(
        customer_number=Subquery(number), released_at=F("release__at")
    )


def _extras(line: ReleasedLine) -> Row:
    return {"release": line.release_id, "month": f"{line.month:%Y-%m}"}


register(
    Export(
        "billing-lines",
        "Released billing lines",
        [
            Column("number", "Line", Type.ID),
            Column("document", "Document", Type.ID),
            Column("release", "Release", Type.ID),
            Column("released_at", "Released", Type.DATETIME),
            Column("month", "Month of spend"),
            Column("type", "Type"),
            Column("corrects", "Correction", Type.BOOLEAN),
            Column("account_id", "Account ID", Type.ID),
            Column("account_name", "Account"),
            Column("customer_number", "Customer number", Type.ID),
            Column("po_number", "PO number", Type.ID),
            Column("balance_id", "Balance ID", Type.ID),
            Column("name", "Balance"),
            Column("currency", "Currency"),
            Column("media", "Media", Type.MONEY, total=True),
            Column("fees", "Fees", Type.MONEY, total=True),
            Column("amount", "Amount", Type.MONEY, total=True),
            Column("description", "Description"),
        ],
        _lines,
        ReleasedFilter,
        _extras,
    )
)


@in_layouts("billing")
@in_layouts("billing-lines")
def in_layout(
    layout: str, query: Mapping[str, str], *, again: bool, zipped: bool
) -> Iterator[bytes]:
    month, found = months.parse(query.get("month", "")), presets.find(layout, Holds.BILLING)
    try:
        return handing.hand_over(month=month, layout=found, again=again, zipped=zipped).chunks()
    except HandedOverBefore as error:
        advice = "To write all of the month's releases all the same, add --again."
        raise HandedOverBefore(f"{error} {advice}") from error


@maker("billing-lines")
def release_file(job: Job) -> Made:
    release = Release.objects.get(number=job.params["release"])
    layout, again = presets.find(job.params["layout"], Holds.BILLING), job.params["again"]
    handing.check(job.user, [release], again=again)
    file = handing.write(
        [release], layout, watch=partial(job.counting, total=release.lines.count())
    )
    job.file.writelines(file.chunks())
    asked = {"actor": job.user, "releases": [release], "again": again}
    return Made(file.name, partial(handing.record, **asked, layout=layout, file=file))
