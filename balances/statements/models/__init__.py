from .closing import Closing
from .ledger import LedgerAccount, Purpose
from .line import EXCEPTIONS, Line, Note
from .reading import Basis, Cutoff, Reading, Thinning
from .subtotal import Subtotal, Tally

__all__ = [
    "EXCEPTIONS",
    "Basis",
    "Closing",
    "Cutoff",
    "LedgerAccount",
    "Line",
    "Note",
    "Purpose",
    "Reading",
    "Subtotal",
    "Tally",
    "Thinning",
]
