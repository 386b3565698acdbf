"""A stateful HTTP simulator of Criteo's Retail Media API.

It follows Criteo's pages and OpenAPI document and imports nothing from the rest of the project,
so a mistake in the portal's client is not mirrored here.
"""

from .applications import (
    ACCOUNTS_CLIENT_ID,
    ACCOUNTS_CLIENT_SECRET,
    APPLICATION_NAME,
    CLIENT_ID,
    CLIENT_SECRET,
    CONSENT_CLIENT_ID,
    CONSENT_CLIENT_SECRET,
    Application,
    Scope,
)
from .billing.files import report_file
from .billing.truth import Cost, true_cost
from .faults import Fault
from .options import Options
from .persistence import load_world, save_world
from .problems import Refusal
from .records import Account, Balance, Campaign, HistoryEntry, LedgerEntry, Operation
from .sample import sample_world
from .server import SandboxServer
from .simulator import LoggedRequest
from .spend import SpendProfile
from .world import World

__all__ = [
    "ACCOUNTS_CLIENT_ID",
    "ACCOUNTS_CLIENT_SECRET",
    "APPLICATION_NAME",
    "CLIENT_ID",
    "CLIENT_SECRET",
    "CONSENT_CLIENT_ID",
    "CONSENT_CLIENT_SECRET",
    "Account",
    "Application",
    "Balance",
    "Campaign",
    "Cost",
    "Fault",
    "HistoryEntry",
    "LedgerEntry",
    "LoggedRequest",
    "Operation",
    "Options",
    "Refusal",
    "SandboxServer",
    "Scope",
    "SpendProfile",
    "World",
    "load_world",
    "report_file",
    "sample_world",
    "save_world",
    "true_cost",
]
