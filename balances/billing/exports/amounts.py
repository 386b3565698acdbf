from collections.abc import Collection, Iterator, Mapping

from balances.statements import months
from balances.statements.exports import ACCOUNT, BALANCE, CURRENCY
from balances.statements.models import Terms
from finance_portal.exports.registry import Row, Table, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from ..amounts.lines import Billing
from ..reports import selectors

REPORTED = {"working_media": "Working media", "credit": "Credits", "value_add": "Value add"}
BILLED = {
    "to_bill": "Billable, prepaid or not",
    "drawn_down": "Of billable, prepaid and drawn down",
    "to_invoice": "Of billable, to invoice",
    "fees_billed": "Of billable, fees",
}
APART = {
    "unbillable": "Of working media, unbillable",
    "by_criteo": "Of working media, not yours to bill",
}
NAMED = [*ACCOUNT, *BALANCE, CURRENCY]


class Amounts:
    name = "billing"

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        billing = Billing(month := months.parse(query.get("month", "")))
        formula = (
            billing.recipe.words if billing.recipe and not billing.why_not else billing.why_not
        )
        about = [("Month", months.name(month)), ("What is billed", formula)]
        if not selectors.standing(month).exists():
            about.append(("Billing report", "There is none for this month yet."))
        size = selectors.totals(month, user).count
        return Table(
            f"Billing {month:%Y-%m}", columns(billing.fee_names), rows(billing, user), about, size
        )


def columns(fee_names: Mapping[str, str]) -> list[Column]:
    fees = {f"fee_{key}": f"Fee: {header}" for key, header in fee_names.items()}
    figures = (REPORTED | fees | APART | BILLED).items()
    return [
        Column("month", "Month"),
        *NAMED,
        Column("terms", "Terms"),
        *(Column(key, header, Type.MONEY, total=True) for key, header in figures),
        Column("reason", "Notes"),
    ]


def rows(
    billing: Billing, user: User | None, account_ids: Collection[str] | None = None
) -> Iterator[Row]:
    common, terms = {"month": f"{billing.month:%Y-%m}"}, dict(Terms.choices)
    for amount in billing.amounts(user, account_ids):
        yield {
            **common,
            **{column.key: getattr(amount, column.key) for column in NAMED},
            "terms": terms[amount.terms],
            **{key: getattr(amount.total, key) for key in REPORTED},
            **{f"fee_{key}": fee for key, fee in amount.total.fees.items()},
            **{key: getattr(amount, key).working_media for key in APART},
            **{key: getattr(amount, key) for key in BILLED},
            "reason": f"{billing.why_not} {amount.remark}".strip() or None,
        }


register(Amounts())
