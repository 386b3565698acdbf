from balances.statements.exports import ACCOUNT, BALANCE, CURRENCY
from finance_portal.core import money
from finance_portal.exports.registry import Export, Row, register
from finance_portal.sheets.writing import Column, Type

from ..amounts import selectors
from ..filters.amounts import FeeExportFilter, TieExportFilter
from ..models import FeeTotal, Tie

WHOSE = [Column("month", "Month"), *(each for each in ACCOUNT if each.key != "billed_by")]
TIE_COLUMNS = [
    *WHOSE,
    *BALANCE,
    CURRENCY,
    Column("reported", "By the report", Type.MONEY, total=True),
    Column("spent", "By the statement", Type.MONEY, total=True),
    Column("difference", "Difference", Type.MONEY, total=True),
    Column("verdict", "Result"),
    Column("cause", "Likely cause"),
    Column("unknown", "Balance not known", Type.BOOLEAN),
    Column("unreported", "No report row", Type.BOOLEAN),
    Column("no_po", "No PO number", Type.BOOLEAN),
    Column("past_cap", "Past the cap by", Type.MONEY),
    Column("remark", "Who bills"),
]
FEE_COLUMNS = [
    *WHOSE,
    CURRENCY,
    Column("header", "Fee"),
    Column("billed", "Billed", Type.BOOLEAN),
    Column("amount", "Amount", Type.MONEY, total=True),
    Column("working_media", "On media of", Type.MONEY),
    Column("effective_rate", "Effective rate"),
    Column("rates", "Rates set"),
    Column("while_off", "Charged while its switch was off", Type.MONEY, total=True),
]


def _tie(tie: Tie) -> Row:
    return {"month": f"{tie.month:%Y-%m}", "verdict": tie.get_verdict_display()}


def _fee(fee: FeeTotal) -> Row:
    rates = ["Not offered" if rate is None else money.percent(rate) for rate in fee.rates_set]
    effective = fee.effective_rate
    return {
        "month": f"{fee.month:%Y-%m}",
        "effective_rate": None if effective is None else money.percent(effective),
        "rates": ", then ".join(rates) or None,
    }


register(Export("tie-out", "Tie-out", TIE_COLUMNS, selectors.ties, TieExportFilter, _tie))
register(
    Export("fee-amounts", "Fee amounts", FEE_COLUMNS, selectors.fee_totals, FeeExportFilter, _fee)
)
