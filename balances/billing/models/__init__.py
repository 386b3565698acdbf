from .comparison import Difference, VersionComparison
from .draft import Draft, DraftLine, DraftTotal
from .fetch import Fetch
from .formula import Formula, KeptFormula
from .pdf import Contacts, Edition, Letterhead
from .release import Covered, Loss, Release, ReleasedLine, ReleaseHandover, Withdrawal
from .report import Piece, Report, Row, Total
from .tie import Acceptance, FeeTotal, Reconciliation, Tie

__all__ = [
    "Acceptance",
    "Contacts",
    "Covered",
    "Difference",
    "Draft",
    "DraftLine",
    "DraftTotal",
    "Edition",
    "FeeTotal",
    "Fetch",
    "Formula",
    "KeptFormula",
    "Letterhead",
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
    "VersionComparison",
    "Withdrawal",
]
