"""The reports that have been asked for. Like tokens, they do not survive a restart."""

from dataclasses import dataclass, field
from datetime import datetime
from uuid import uuid4


@dataclass(slots=True, kw_only=True)
class Order:
    question: tuple[object, ...]
    format: str
    content: bytes
    created_at: datetime
    outcome: str
    polls_left: int
    id: str = field(default_factory=lambda: str(uuid4()))

    @property
    def status(self) -> str:
        return "pending" if self.polls_left else self.outcome


Desk = dict[str, Order]
