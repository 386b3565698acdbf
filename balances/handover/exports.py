from collections.abc import Iterator, Mapping
from functools import partial

from django.db.models import OuterRef, QuerySet, Subquery

from balances.statements import months
from finance_portal.accounts.filters import AccountFilter
from finance_portal.accounts.models import Account
from finance_portal.accounts.selectors import accounts
from finance_portal.exports.makers import Job, Made, maker
from finance_portal.exports.registry import Export, in_layouts, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from . import presets, services
from .models import Customer


def _with_numbers(user: User | None) -> QuerySet[Account]:
    number = Customer.objects.filter(account=OuterRef("pk")).values("number")
    return accounts(user).annotate(number=Subquery(number))


register(
    Export(
        "customer-numbers",
        "Customer numbers",
        [
            Column("id", "Account ID", Type.ID),
            Column("name", "Account"),
            Column("number", "Customer number", Type.ID),
        ],
        _with_numbers,
        AccountFilter,
    )
)


@in_layouts("journal")
def journal(layout: str, query: Mapping[str, str], *, again: bool, zipped: bool) -> Iterator[bytes]:
    month = months.parse(query.get("month", ""))
    try:
        file = services.hand_over(
            actor=None,
            month=month,
            layout=presets.find(layout),
            closings=services.due(month, again=again),
            again=again,
            zipped=zipped,
        )
    except services.HandedOverBefore as error:
        advice = "To write the month's whole journal all the same, add --again."
        raise services.HandedOverBefore(f"{error} {advice}") from error
    return file.chunks()


@maker("journal")
def journal_file(job: Job) -> Made:
    month, layout = months.parse(job.params["month"]), presets.find(job.params["layout"])
    closings = [each for each in services.journals(month) if each.run == job.params["run"]]
    asked = {"actor": job.user, "month": month, "closings": closings, "again": job.params["again"]}
    services.check(**asked)
    file = services.write(
        month, layout, closings, watch=partial(job.counting, total=services.size(closings))
    )
    job.file.writelines(file.chunks())
    return Made(file.name, partial(services.record, **asked, layout=layout, file=file))
