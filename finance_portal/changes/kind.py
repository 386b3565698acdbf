"""What a kind of change must say about itself for the shared road to carry it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from enum import Enum, auto
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeVar

import pydantic

from finance_portal.accounts.models import Account
from finance_portal.criteo.client import Criteo

from .models import Change, State
from .registry import FUNDS, OPEN_SPEND

# Values as stored: amounts, rates and dates are text.
Facts = dict[str, str | bool | None]


class Params(pydantic.BaseModel):
    """What the user asked for. It is stored as JSON and never altered."""

    model_config = pydantic.ConfigDict(frozen=True, extra="forbid")


P = TypeVar("P", bound=Params)
S = TypeVar("S")


@dataclass(frozen=True)
class Proposal:
    """A change that nobody has checked yet."""

    kind: "Kind[Any, Any]"
    account: Account
    params: Params
    subject_id: str = ""
    effective_on: date | None = None
    # The values that the user was shown, where they may have changed since.
    seen: Facts | None = None


@dataclass(frozen=True)
class Caution:
    """A warning at the review step. One with a `code` stops the change until it is accepted."""

    text: str
    code: str = ""


@dataclass(frozen=True)
class Plan:
    subject: str
    before: Facts
    after: Facts
    amount: Decimal | None = None
    cautions: Sequence[Caution] = ()
    # Handed to `write`. Changes with equal payloads share a call, up to `per_call`.
    payload: Any = None
    # It lets campaigns spend from an uncapped balance. Only for a kind that `can_open_spend`.
    opens_spend: bool = False


@dataclass(frozen=True)
class Outcome:
    """`store` updates the mirror, in the transaction that records the state."""

    state: State = State.APPLIED
    note: str = ""
    store: Callable[[], None] = lambda: None


class Verdict(Enum):
    APPLIED = auto()
    NO_TRACE = auto()
    MIXED = auto()


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    evidence: list[str] = field(default_factory=list)
    # Why entering it again may be wrong even though it left no trace.
    warning: str = ""


class Line(NamedTuple):
    label: str
    before: str
    after: str
    moves: bool


class Shown(NamedTuple):
    """How a stored value appears: `text` gets the value and the currency."""

    label: str
    text: Callable[[Any, str], str] = lambda value, currency: str(value or "None")
    # Whether it is a figure that moves by the change's amount.
    moves: bool = False


class Kind(ABC, Generic[P, S]):
    """`P` is what the user asks for, and `S` the mirrored subject that it is checked against."""

    name: ClassVar[str]
    label: ClassVar[str]
    params_type: type[P]
    shown: ClassVar[Mapping[str, Shown]]
    # Facts that are shown but move by themselves, so neither approvals nor conflicts heed them.
    volatile: ClassVar[frozenset[str]] = frozenset()
    # Its amount counts toward approval thresholds; an amount of None is above them all.
    moves_money: ClassVar[bool] = False
    can_open_spend: ClassVar[bool] = False
    # Where its amount goes in totals. None leaves it out, as for a step that another one counts.
    totalled_as: ClassVar[Literal["funds", "transfer", "ceiling"] | None] = "funds"
    # It replaces values, so it is refused if someone else changed one of them meanwhile.
    overwrites: ClassVar[bool] = False
    # It finishes the change before it: sent only once that is applied, and then nothing stops it.
    completes: ClassVar[bool] = False
    # False for a change to the portal's own settings: its `Outcome.store` is then the change.
    writes_to_criteo: ClassVar[bool] = True
    # It leaves its reference at Criteo, so it can be told from a later change like it.
    carries_reference: ClassVar[bool] = False
    schedulable: ClassVar[bool] = False
    per_call: ClassVar[int] = 1

    def params(self, change: Change) -> P:
        return self.params_type.model_validate(change.params)

    @abstractmethod
    def target(self, change: Change) -> str:
        """Changes with the same target are sent one at a time, in order."""

    @abstractmethod
    def load(self, changes: Sequence[Change]) -> Mapping[str, S]:
        """The subjects by target, from the mirror, in a fixed number of queries."""

    def versions(self, changes: Sequence[Change]) -> Mapping[str, object]:
        """By account: a value, quick to read, that differs once `plan` might decide otherwise.

        With it, a large batch is planned before other writers are made to wait. By default no
        two are equal, and the changes are planned while they do.
        """
        return {change.account_id: object() for change in changes}

    @abstractmethod
    def plan(self, change: Change, subject: S) -> Plan:
        """Check the change, or raise `PortalError`. Makes no query.

        On success it also alters `subject` in memory, so that later rows are checked on top.
        """

    @abstractmethod
    def look(self, criteo: Criteo, changes: Sequence[Change]) -> None:
        """Read the targets afresh into the mirror."""

    @abstractmethod
    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        """Make the one write. Errors from any other call must not escape."""

    @abstractmethod
    def examine(self, criteo: Criteo, change: Change) -> Finding:
        """Read Criteo for signs that a change without a clear answer was applied."""

    @abstractmethod
    def title(self, change: Change) -> str:
        """Names the act, as on its button."""

    @abstractmethod
    def url(self, change: Change) -> str:
        """The subject's page."""

    def counts_as(self, change: Change) -> set[str]:
        """The kinds whose approval rules cover this planned change."""
        names = {self.name, FUNDS} if self.moves_money else {self.name}
        return names | {OPEN_SPEND} if change.opens_spend else names

    def moved_outside(
        self, changes: Sequence[Change], since: datetime
    ) -> dict[tuple[str, Decimal], str]:
        """By target and amount: a clause on who moved that amount without the portal."""
        return {}

    def replaced(self, change: Change) -> Facts:
        """The values that this planned change would overwrite."""
        return self.steady(change.before) if self.overwrites else {}

    def carry(self, change: Change, seen: Facts, applied: Sequence[Change]) -> Facts:
        """The facts as those of the portal's later changes left them that are no surprise.

        By default these are the requester's own, such as a rate scheduled before this one.
        """
        for other in applied:
            if other.requested_by_id == change.requested_by_id:
                seen = {name: other.after.get(name, value) for name, value in seen.items()}
        return seen

    def can_follow(self, previous: Proposal, proposal: Proposal) -> bool:
        """For a kind that `completes`: whether `proposal` does no more than finish `previous`."""
        return False

    def moved(self, change: Change) -> None:
        """Called in the transaction that gave the change a new state."""

    def lines(self, change: Change) -> list[Line]:
        return [
            Line(
                shown.label,
                shown.text(change.before[name], change.currency) if name in change.before else "",
                shown.text(change.after[name], change.currency),
                shown.moves,
            )
            for name, shown in self.shown.items()
            if name in change.after
        ]

    def compare(self, change: Change, now: Facts) -> Finding:
        """Whether the target has the values asked for, the earlier ones, or neither."""
        evidence = [
            f"{shown.label} is “{shown.text(now[name], change.currency)}” at Criteo."
            for name, shown in self.shown.items()
            if name in now
        ]
        if now == change.after:
            return Finding(Verdict.APPLIED, evidence)
        return Finding(Verdict.NO_TRACE if now == change.before else Verdict.MIXED, evidence)

    def steady(self, facts: Facts) -> Facts:
        return {name: value for name, value in facts.items() if name not in self.volatile}
