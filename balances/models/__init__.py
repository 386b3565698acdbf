from .balance import Balance, Observation, Standing
from .campaign import Campaign, Mapping
from .history import EntryType, HistoryEntry
from .tally import Tally

__all__ = [
    "Balance",
    "Campaign",
    "EntryType",
    "HistoryEntry",
    "Mapping",
    "Observation",
    "Standing",
    "Tally",
]
