from .closing import Closing, ClosingJob, LostClosing
from .ledger import LedgerAccount, Purpose
from .leftover import Leftover
from .line import EXCEPTIONS, Line, Note
from .posting import Coding, Move, Opening, Posting
from .reading import Basis, Cutoff, Reading, Relabelling, Thinning
from .reported import Reported
from .subtotal import Draft, Subtotal, TieOut
from .terms import Terms, TermsRule, ValueAddRule

__all__ = [
    "EXCEPTIONS",
    "Basis",
    "Closing",
    "ClosingJob",
    "Coding",
    "Cutoff",
    "Draft",
    "LedgerAccount",
    "Leftover",
    "Line",
    "LostClosing",
    "Move",
    "Note",
    "Opening",
    "Posting",
    "Purpose",
    "Reading",
    "Relabelling",
    "Reported",
    "Subtotal",
    "Terms",
    "TermsRule",
    "Thinning",
    "TieOut",
    "ValueAddRule",
]
