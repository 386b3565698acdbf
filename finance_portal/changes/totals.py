"""What several changes come to, without passing one kind of amount off as another."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from finance_portal.core import money

from .models import FAILED, Batch, Change, State

# For each stage, in the order shown: the words for adding, removing, transferring and allowing.
_WORDS = {
    "done": ("added", "removed", "transferred", "allowed"),
    "open": ("to add", "to remove", "to transfer", "to allow"),
    "in doubt": ("perhaps added", "perhaps removed", "perhaps transferred", "perhaps allowed"),
    "failed": ("not added", "not removed", "not transferred", "not allowed"),
}
_STAGES: dict[str, str] = {
    State.APPLIED: "done",
    State.UNCONFIRMED: "in doubt",
    **dict.fromkeys(FAILED, "failed"),
}


@dataclass
class Total:
    currency: str
    added: Decimal = Decimal(0)
    removed: Decimal = Decimal(0)
    transferred: Decimal = Decimal(0)
    ceilings: Decimal = Decimal(0)
    # How many changes open spend on an uncapped balance.
    unlimited: int = 0
    stage: str = "open"

    def add_funds(self, amount: Decimal) -> None:
        self.added += max(amount, Decimal(0))
        self.removed -= min(amount, Decimal(0))

    @property
    def figures(self) -> list[tuple[str, str, str]]:
        """A label, a figure and a remark for each part that is not zero."""
        add, remove, transfer, allow = (f"{self.currency} {word}" for word in _WORDS[self.stage])
        parts = [
            (add, self.added, ""),
            (remove, self.removed, ""),
            (transfer, self.transferred, ""),
            (allow, self.ceilings, "a month, in automatic top-ups"),
        ]
        found = [(label, money.display(n, self.currency), note) for label, n, note in parts if n]
        if self.unlimited:
            note = f"{self.unlimited:,} uncapped"
            if self.added:
                note += f"; {found.pop(0)[1]} in the others"
            found.insert(0, (add if self.added else allow, "Unlimited", note))
        return found


def of(changes: Iterable[Change]) -> list[Total]:
    """By currency, and by what became of the changes."""
    found: dict[tuple[str, str], Total] = {}
    for change in changes:
        stage = _STAGES.get(change.state, "open")
        total = found.setdefault((change.currency, stage), Total(change.currency, stage=stage))
        total.unlimited += change.is_unlimited
        if change.amount is not None:
            match change.handler.totalled_as:
                case "funds":
                    total.add_funds(change.amount)
                case "transfer":
                    total.transferred += change.amount
                case "ceiling":
                    total.ceilings += change.amount
    stages = list(_WORDS)
    ordered = sorted(found.values(), key=lambda each: (each.currency, stages.index(each.stage)))
    return [total for total in ordered if total.figures]


def of_batch(batch: Batch) -> list[Total]:
    return of(batch.changes.only("batch", "kind", "state", "currency", "amount", "opens_spend"))


def of_amounts(amounts: Iterable[tuple[str, Decimal | None]]) -> list[Total]:
    """What pairs of currency and amount add and remove, per currency."""
    found: dict[str, Total] = {}
    for currency, amount in amounts:
        if amount is not None:
            found.setdefault(currency, Total(currency)).add_funds(amount)
    return [found[currency] for currency in sorted(found)]
