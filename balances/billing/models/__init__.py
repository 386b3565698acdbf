from .draft import Draft, DraftLine, DraftTotal
from .formula import Formula, KeptFormula
from .release import Covered, Loss, Release, ReleasedLine, ReleaseHandover, Withdrawal
from .report import Piece, Report, Row, Total
from .tie import Acceptance, FeeTotal, Reconciliation, Tie

__all__ = [
    "Acceptance",
    "Covered",
    "Draft",
    "DraftLine",
    "DraftTotal",
    "FeeTotal",
    "Formula",
    "KeptFormula",
    "Loss",
    "Piece",
    "Reconciliation",
    "Release",
    "ReleaseHandover",
    "ReleasedLine",
    "Report",
    "Row",
    "Tie",
    "Total",
    "Withdrawal",
]
