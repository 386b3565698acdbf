from collections.abc import Iterator, Mapping

from django.db.models import OuterRef, QuerySet, Subquery

from balances.statements import months
from finance_portal.accounts.filters import AccountFilter
from finance_portal.accounts.models import Account
from finance_portal.accounts.selectors import accounts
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
