"""The kinds of change. Apps register theirs in `kinds`."""

from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from .kind import Kind

K = TypeVar("K", bound="Kind[Any, Any]")

# Approval rules for this kind cover every kind that moves money.
FUNDS = "funds"
# What a change also counts as when it lets campaigns spend from an uncapped balance.
OPEN_SPEND = "open_spend"

kinds: dict[str, "Kind[Any, Any]"] = {}


def register(kind: K) -> K:
    kinds[kind.name] = kind
    return kind
