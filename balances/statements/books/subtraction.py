"""What a month must post for one balance. Nothing here reads the database."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from balances.statements.accounting import ZERO
from balances.statements.models import Line, Move, Purpose, Terms

from .positions import CHARGES, Charged, Position


class Key(NamedTuple):
    """Postings of a balance with the same key add up."""

    movement: str
    terms: str
    debit: str
    credit: str
    billed_by: str
    former_biller: str = ""


Sums = Mapping[Key, Decimal]

SPENDING = (Move.SPENT, Move.UNCAPPED_SPENT, Move.SPENT_EARLIER)
_FUNDING = (Purpose.RECEIVABLE, Purpose.FUNDS)
_RELEASING = (Purpose.FUNDS, Purpose.RECEIVABLE)
_VALUE_ADD: dict[str, tuple[str, str]] = {
    Move.VALUE_ADD: (Purpose.VALUE_ADD_COST, Purpose.VALUE_ADD_GRANTED),
    Move.VALUE_ADD_SPENT: (Purpose.VALUE_ADD_GRANTED, Purpose.VALUE_ADD_COST),
}


def _charges(owed: Purpose) -> dict[str, tuple[str, str]]:
    """None touches the funds, which follow Criteo's spend. What is owed follows what is billed."""
    return {
        Move.FEES: (Purpose.REVENUE, Purpose.FEE_REVENUE),
        Move.FEES_ON_TOP: (owed, Purpose.FEE_REVENUE),
        Move.NOT_BILLED: (Purpose.NOT_BILLED, owed),
    }


# The debit and the credit of each movement that these terms post.
ROUTES: dict[str, dict[str, tuple[str, str]]] = {
    Terms.PREPAID: {
        Move.OPENING: (Purpose.OPENING, Purpose.FUNDS),
        Move.RECLASSIFIED: _FUNDING,
        Move.ADDED: _FUNDING,
        Move.REMOVED: _RELEASING,
        Move.CAPPING: _FUNDING,
        Move.SPENT: (Purpose.FUNDS, Purpose.REVENUE),
        Move.UNCAPPED_SPENT: (Purpose.RECEIVABLE, Purpose.REVENUE),
        Move.REFUNDED: _RELEASING,
        Move.WRITTEN_OFF: (Purpose.FUNDS, Purpose.WRITTEN_OFF),
        Move.FUNDS_EARLIER: _FUNDING,
        **_charges(Purpose.RECEIVABLE),
        **_VALUE_ADD,
    },
    Terms.ARREARS: {
        Move.SPENT: (Purpose.UNBILLED, Purpose.REVENUE),
        Move.UNCAPPED_SPENT: (Purpose.UNBILLED, Purpose.REVENUE),
        **_charges(Purpose.UNBILLED),
        **_VALUE_ADD,
    },
    Terms.NOT_OURS: {},
}


@cache
def _key(movement: str, terms: str, billed_by: str, like: str = "") -> Key:
    """Of a movement that takes its own route, or that of `like`."""
    debit, credit = ROUTES[terms].get(like or movement, ("", ""))
    return Key(str(movement), str(terms), str(debit), str(credit), billed_by)


def credited(sums: Sums, purpose: Purpose) -> Decimal:
    """Credits less debits."""
    total = ZERO
    for key, amount in sums.items():
        if key.credit == purpose:
            total += amount
        if key.debit == purpose:
            total -= amount
    return total


def moved(sums: Sums, movement: Move) -> Decimal:
    """As far as it is posted."""
    return sum((each for key, each in sums.items() if key.movement == movement and key.debit), ZERO)


def earned(sums: Sums) -> Decimal:
    """The revenue from spend: media, and the fees within it."""
    return credited(sums, Purpose.REVENUE) + moved(sums, Move.FEES)


def _by_movement(sums: Sums) -> dict[str, Decimal]:
    """Spend of every kind counts as one."""
    found: dict[str, Decimal] = {}
    for key, amount in sums.items():
        movement = Move.SPENT if key.movement in SPENDING else key.movement
        found[movement] = found.get(movement, ZERO) + amount
    return found


class Month:
    """`due` takes the ledger from `before`, the sums of all earlier months, to the position."""

    def __init__(self, line: Line, position: Position, before: Sums, *, restates: bool) -> None:
        self.due: dict[Key, Decimal] = {}
        self.standing: dict[Key, Decimal] = dict(before)
        self._line = line
        if restates:
            for key, amount in before.items():
                if key.terms != line.terms:
                    self._post(key, -amount)
        # Revenue that this month posts or takes back for earlier ones.
        self.revenue_of_earlier = earned(self.due) if self.due else ZERO
        dealt_with = _by_movement(self.standing)
        if before:
            self._reclassify()
        for movement, to_date in position.moved.items():
            if amount := to_date - dealt_with.get(movement, ZERO):
                self._move(movement, amount)
        if position.spent is not None:
            unposted = position.spent - dealt_with.get(Move.SPENT, ZERO)
            self._spend(unposted, position.spent_before_opening)
        if position.charged or not dealt_with.keys().isdisjoint(CHARGES):
            self._charge(position.charged or {})
        if line.terms == Terms.PREPAID and position.funds is not None:
            self._make_up(position.funds - credited(self.standing, Purpose.FUNDS), before)

    def _make_up(self, lacking: Decimal, before: Sums) -> None:
        """A cap replaces the deposit, so what it moves is whatever else does not explain."""
        if lacking:
            was_not_prepaid = any(key.terms != Terms.PREPAID for key in before)
            rest = Move.RECLASSIFIED if was_not_prepaid else Move.FUNDS_EARLIER
            self._move(Move.CAPPING if self._line.capping else rest, lacking)

    def _reclassify(self) -> None:
        """Funds follow their biller, and go back to the receivable if they are not prepaid."""
        line, funds = self._line, Purpose.FUNDS
        held: dict[str, Decimal] = defaultdict(Decimal)
        for key, amount in self.standing.items():
            if key.credit == funds:
                held[key.billed_by] += amount
            if key.debit == funds:
                held[key.former_biller or key.billed_by] -= amount
        for biller, amount in held.items():
            if line.terms != Terms.PREPAID:
                self._post(Key(Move.RECLASSIFIED, line.terms, *_RELEASING, biller), amount)
            elif biller != line.billed_by:
                key = Key(Move.RECLASSIFIED, line.terms, funds, funds, line.billed_by, biller)
                self._post(key, amount)

    def _spend(self, amount: Decimal, before_opening: Decimal) -> None:
        line = self._line
        movement = Move.SPENT if line.capped else Move.UNCAPPED_SPENT
        own = amount if line.spent is None else line.spent - before_opening
        self._move(movement, own)
        self._move(Move.SPENT_EARLIER, amount - own, like=movement)
        if line.terms != Terms.NOT_OURS:
            self.revenue_of_earlier += amount if line.spent is None else amount - own

    def _charge(self, charged: Charged) -> None:
        lacking = {key: -amount for key, amount in self.standing.items() if key.movement in CHARGES}
        for (movement, terms, billed_by), amount in charged.items():
            key = _key(movement, terms, billed_by)
            lacking[key] = lacking.get(key, ZERO) + amount
        for key, amount in lacking.items():
            self._post(key, amount)

    def _move(self, movement: str, amount: Decimal, *, like: str = "") -> None:
        if amount:
            self._post(_key(movement, self._line.terms, self._line.billed_by, like), amount)

    def _post(self, key: Key, amount: Decimal) -> None:
        if amount:
            self.due[key] = self.due.get(key, ZERO) + amount
            self.standing[key] = self.standing.get(key, ZERO) + amount
