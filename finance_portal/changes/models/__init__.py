from .approval import Approval, ApprovalRule
from .change import FAILED, HOLDING, OPEN, WAITING, Batch, Change, State
from .grant import Grant
from .outside import OutsideChange

__all__ = [
    "FAILED",
    "HOLDING",
    "OPEN",
    "WAITING",
    "Approval",
    "ApprovalRule",
    "Batch",
    "Change",
    "Grant",
    "OutsideChange",
    "State",
]
