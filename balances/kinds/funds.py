from collections.abc import Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, ClassVar

from balances.mirror import attribution, history, reading
from balances.mirror.balances import CLOCK_SKEW
from balances.models import Balance, HistoryEntry, Standing
from balances.models.history import FUNDS_TYPES
from finance_portal.changes.kind import Caution, Facts, Finding, Outcome, Params, Plan, Verdict
from finance_portal.changes.models import Change
from finance_portal.changes.registry import register
from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.criteo.client import Criteo

from . import base
from .edit import EDIT

OVERDRAW = "overdraw"


class FundsParams(Params):
    """A negative amount removes funds."""

    amount: Decimal
    memo: str = ""
    po_number: str = ""


class Funds(base.BalanceKind[FundsParams, Balance]):
    name: ClassVar[str] = "funds"
    label: ClassVar[str] = "Add or remove funds"
    params_type = FundsParams
    shown = base.SHOWN
    volatile = frozenset({"remaining", "memo"})
    moves_money: ClassVar[bool] = True
    carries_reference = True
    schedulable: ClassVar[bool] = True

    def title(self, change: Change) -> str:
        amount = self.params(change).amount
        return f"{'Remove' if amount < 0 else 'Add'} {money.display(abs(amount), change.currency)}"

    def load(self, changes: Sequence[Change]) -> Mapping[str, Balance]:
        return base.balances_by_target(changes)

    def plan(self, change: Change, subject: Balance) -> Plan:
        params, balance = self.params(change), subject
        if balance.why_no_funds:
            raise PortalError(balance.why_no_funds)
        money.check_amount(params.amount, balance.currency, field="amount")
        if not params.amount:
            raise PortalError("Enter an amount other than zero.", field="amount")
        if balance.deposited + params.amount < 0:
            deposit = money.display(balance.deposited, balance.currency)
            raise PortalError(f"This is more than the {deposit} deposited.", field="amount")
        base.check_text("memo", params.memo, base.LONGEST_REFERENCED_MEMO)
        base.check_text("po_number", params.po_number)
        cautions = self.cautions(balance, params.amount)
        before = _facts(balance, with_po_number=bool(params.po_number))
        balance.deposited += params.amount
        balance.remaining += params.amount
        balance.memo, balance.po_number = params.memo, params.po_number or balance.po_number
        after = _facts(balance, with_po_number=bool(params.po_number))
        return Plan(balance.name, before, after, params.amount, cautions)

    def counts_as(self, change: Change) -> set[str]:
        return super().counts_as(change) | ({EDIT.name} if self.replaced(change) else set())

    def replaced(self, change: Change) -> Facts:
        old, new = change.before.get("po_number"), change.after.get("po_number")
        return {} if old == new else {"po_number": old}

    def carry(self, change: Change, seen: Facts, applied: Sequence[Change]) -> Facts:
        """Funds add up whoever moves them. Those of its own batch are in the figure already."""
        moved = sum(other.funds or 0 for other in applied if other.batch_id != change.batch_id)
        deposit = money.plain(Decimal(str(seen["deposited"])) + moved, change.currency)
        return super().carry(change, seen, applied) | {"deposited": deposit}

    def moved_outside(
        self, changes: Sequence[Change], since: datetime
    ) -> dict[tuple[str, Decimal], str]:
        entries = HistoryEntry.objects.filter(
            balance__in={change.subject_id for change in changes},
            type__in=FUNDS_TYPES,
            at__gte=since,
            change=None,
        )
        return {
            (base.target_of(balance_id), amount): f"{user} moved the same amount at Criteo"
            for balance_id, amount, user in entries.values_list("balance_id", "amount", "user")
        }

    def cautions(self, balance: Balance, amount: Decimal) -> list[Caution]:
        if amount < 0 and balance.remaining + amount < 0:
            remaining = money.display(balance.remaining, balance.currency)
            warning = (
                f"This removes more than the {remaining} that remains on {balance}, "
                "so it takes back money that was already spent."
            )
            return [Caution(warning, OVERDRAW)]
        if amount > 0 and balance.standing == Standing.ENDED:
            return [Caution(f"{balance} has ended, so it cannot spend this until it is extended.")]
        return []

    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        (change,) = changes
        params = self.params(change)
        keep = reading.balance_keeper(change.account, change.subject_id, change)
        record = criteo.add_funds(
            change.account_id,
            change.subject_id,
            amount=params.amount,
            memo=base.with_reference(params.memo, change),
            po_number=params.po_number,
        )
        if record.deposited is not None:
            # Someone else may have moved the deposit between our look and our write.
            change.before["deposited"] = money.plain(
                record.deposited - params.amount, change.currency
            )
            change.after["deposited"] = money.plain(record.deposited, change.currency)
        return [Outcome(store=lambda: keep(record))]

    def examine(self, criteo: Criteo, change: Change) -> Finding:
        record = reading.read_balance(criteo, change.account, change.subject_id, change)
        if record.memo.rstrip().endswith(change.reference):
            return Finding(
                Verdict.APPLIED, ["The balance's memo ends with this change's reference."]
            )
        listing, _ = reading.read_history(criteo, change.subject_id)
        balance = Balance.objects.get(pk=change.subject_id)
        funds = balance.history.filter(type__in=FUNDS_TYPES).order_by("at", "pk")
        if entry := funds.filter(change=change).first():
            return Finding(
                Verdict.APPLIED, [f"Criteo's history has it: {attribution.describe(entry)}."]
            )
        listing.whole()
        balance.deposited = record.deposited
        since = (change.sent_at or change.requested_at) - CLOCK_SKEW
        return _weigh(change, balance, list(funds.filter(at__gte=since).select_related("change")))


def _facts(balance: Balance, *, with_po_number: bool) -> Facts:
    facts: Facts = {
        "deposited": money.plain(balance.deposited, balance.currency),
        "remaining": money.plain(balance.remaining, balance.currency),
        "memo": balance.memo,
    }
    return facts | ({"po_number": balance.po_number} if with_po_number else {})


def _weigh(change: Change, balance: Balance, recent: list[HistoryEntry]) -> Finding:
    """Nothing names the change. That means no trace only if all of the deposit is explained."""
    shown = base.SHOWN["deposited"].text
    before = change.before["deposited"]
    evidence = [
        f"The deposit was {shown(before, change.currency)} just before the change was sent, "
        f"and is {shown(balance.deposited, change.currency)} now.",
        "Neither the balance's memo nor its history has this change's reference.",
    ]
    for entry in recent[-10:]:
        whose = f"is {entry.change}" if entry.change else "is not from the portal"
        whose = "may be this change or another like it" if entry.unexplained else whose
        evidence.append(f"{attribution.describe(entry)} {whose}.")
    if balance.deposited is None:
        return Finding(Verdict.MIXED, evidence)
    untouched = not recent and balance.deposited == Decimal(before)
    if not untouched and (gap := history.gap(balance)):
        evidence.append(
            f"History does not account for {money.display(gap, change.currency)} of it."
        )
        return Finding(Verdict.MIXED, evidence)
    alike = [entry for entry in recent if entry.amount == change.amount and not entry.change]
    if any(entry.unexplained for entry in alike):
        return Finding(Verdict.MIXED, evidence)
    warnings = (
        f"But {e.user} moved the same amount. Ask before you enter it again." for e in alike
    )
    return Finding(Verdict.NO_TRACE, evidence, next(warnings, ""))


FUNDS = register(Funds())
