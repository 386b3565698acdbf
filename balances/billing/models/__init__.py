from .formula import Formula, KeptFormula
from .report import Piece, Report, Row, Total
from .tie import Acceptance, FeeTotal, Reconciliation, Tie

__all__ = [
    "Acceptance",
    "FeeTotal",
    "Formula",
    "KeptFormula",
    "Piece",
    "Reconciliation",
    "Report",
    "Row",
    "Tie",
    "Total",
]
