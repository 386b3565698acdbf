from .closing import Closing
from .ledger import LedgerAccount, Purpose
from .line import EXCEPTIONS, Line, Note
from .reading import Basis, Cutoff, Reading, Thinning
from .subtotal import Draft, Subtotal

__all__ = [
    "EXCEPTIONS",
    "Basis",
    "Closing",
    "Cutoff",
    "Draft",
    "LedgerAccount",
    "Line",
    "Note",
    "Purpose",
    "Reading",
    "Subtotal",
    "Thinning",
]
