"""A transfer is two linked changes: take out, then put in.

Whenever its steps are all over and do not add up to zero, the difference goes to the source
balance as a further step. That one rule returns the money after a refusal, and also mends a
step that Criteo applied after it had been given up.
"""

from datetime import date
from decimal import Decimal
from typing import ClassVar, NamedTuple

from django.db.models import QuerySet, Sum

from balances.models import Balance
from finance_portal.changes import requesting
from finance_portal.changes.kind import Caution, Proposal
from finance_portal.changes.models import FAILED, OPEN, Batch, Change, State
from finance_portal.changes.registry import register
from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from .funds import Funds, FundsParams

MOST_RETURNS = 3


class Step(Funds):
    verb: ClassVar[str]

    def title(self, change: Change) -> str:
        return self.verb.format(money.display(abs(self.params(change).amount), change.currency))

    def moved(self, change: Change) -> None:
        if change.state not in OPEN:
            _reconcile(change.batch)


class TransferOut(Step):
    name = "transfer_out"
    label = "Transfer"
    verb = "Transfer {} out"
    totalled_as = None

    def cautions(self, balance: Balance, amount: Decimal) -> list[Caution]:
        if balance.remaining + amount < 0:
            remaining = money.display(balance.remaining, balance.currency)
            raise PortalError(f"Only {remaining} remains on {balance}.", field="amount")
        return []


class TransferIn(Step):
    name = "transfer_in"
    label = "Transfer, second step"
    verb = "Transfer {} in"
    totalled_as = "transfer"
    moves_money = False
    completes = True

    def can_follow(self, previous: Proposal, proposal: Proposal) -> bool:
        if previous.kind is not OUT or previous.account != proposal.account:
            return False
        if previous.effective_on != proposal.effective_on:
            return False
        taken, put = (FundsParams.model_validate(p.params).amount for p in (previous, proposal))
        return put == -taken > 0


class TransferBack(Step):
    name = "transfer_back"
    label = "Transfer, correction"
    totalled_as = None
    moves_money = False
    completes = True

    def title(self, change: Change) -> str:
        amount = self.params(change).amount
        shown = money.display(abs(amount), change.currency)
        return f"Return {shown}" if amount > 0 else f"Take {shown} out again"

    def cautions(self, balance: Balance, amount: Decimal) -> list[Caution]:
        return []


OUT, IN, BACK = register(TransferOut()), register(TransferIn()), register(TransferBack())


def proposals(
    source: Balance,
    destination: Balance,
    amount: Decimal,
    memo: str,
    effective_on: date | None = None,
) -> list[Proposal]:
    if source.pk == destination.pk or source.account_id != destination.account_id:
        raise PortalError("Choose another balance of the same account.", field="destination")
    if amount <= 0:
        raise PortalError("Enter an amount above zero.", field="amount")
    account = source.account
    return [
        Proposal(OUT, account, FundsParams(amount=-amount, memo=memo), source.pk, effective_on),
        Proposal(IN, account, FundsParams(amount=amount, memo=memo), destination.pk, effective_on),
    ]


def title(source: Balance, destination: Balance, amount: Decimal) -> str:
    return f"Transfer {money.display(amount, source.currency)} from {source} to {destination}"


def in_transit(batch: Batch) -> Decimal:
    """What has left the source and arrived nowhere."""
    applied = batch.changes.filter(state=State.APPLIED).aggregate(net=Sum("amount"))
    return -Decimal(applied["net"] or 0)


class Failure(NamedTuple):
    source: Change
    destination: Change
    amount: Decimal
    # Whether the money had left the source, and was put back.
    returned: bool


def failure(batch: Batch) -> Failure | None:
    """Of a transfer that is over, and left both balances as they were although it was tried."""
    steps = list(batch.changes.filter(kind__in=[OUT.name, IN.name, BACK.name]).order_by("pk"))
    if len(steps) < 2 or any(step.state in OPEN for step in steps) or in_transit(batch):
        return None
    out, into = steps[:2]
    if into.state == State.APPLIED or out.state in (State.DECLINED, State.CANCELLED):
        return None
    return Failure(out, into, into.amount, returned=out.state == State.APPLIED)


def give_back(batch: Batch, actor: User | None = None) -> bool:
    """Queue the correcting step if one is needed and none is open. Call inside `writing()`."""
    if batch.changes.filter(state__in=OPEN).exists() or not (amount := in_transit(batch)):
        return False
    first = batch.changes.earliest("pk")
    params = FundsParams(amount=amount, memo=f"Transfer {first.reference} corrected")
    proposal = Proposal(BACK, first.account, params, first.subject_id)
    note = "The transfer's steps do not add up to zero."
    requesting.complete(
        batch=batch, proposal=proposal, note=note, actor=actor, amount=amount, subject=first.subject
    )
    stuck_steps(batch).update(needs_person=False)
    return True


def stuck_steps(batch: Batch) -> QuerySet[Change]:
    return batch.changes.filter(state__in=FAILED, needs_person=True)


def _reconcile(batch: Batch) -> None:
    steps = list(batch.changes.order_by("pk"))
    if any(step.state in OPEN for step in steps) or not in_transit(batch):
        stuck_steps(batch).update(needs_person=False)
        return
    last, returns = steps[-1], sum(step.kind == BACK.name for step in steps)
    worth_repeating = last.state == State.NOT_APPLIED and returns < MOST_RETURNS
    # After a restore, the money may have been returned by a step that the backup never knew.
    if last.state in FAILED and (last.restored or (returns and not worth_repeating)):
        Change.objects.filter(pk=last.pk).update(needs_person=True)
    else:
        give_back(batch)
