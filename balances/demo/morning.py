"""A morning's work for the demo, done through the services that the pages use."""

from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal
from itertools import cycle

from balances.alerts import watching
from balances.kinds import transfer
from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Balance, Standing
from balances.selectors import EDITABLE, transfer_destinations
from finance_portal.changes import approving, requesting, sending, settling
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import Batch
from finance_portal.core.db import writing
from finance_portal.runtime.sample import THRESHOLDS, arrange_fault, scene
from finance_portal.sandbox import Fault
from finance_portal.sync import jobs
from finance_portal.sync.models import Job, Priority
from finance_portal.sync.runner import Runner
from finance_portal.sync.services import request_refresh
from finance_portal.users.models import Role, User


@scene
def work_a_morning() -> None:
    # Balances with weeks to go, so that those with alerts are left for the visitor.
    open_to_funds = Balance.objects.filter(
        EDITABLE, standing=Standing.ACTIVE, deposited__isnull=False, currency__in=THRESHOLDS
    ).select_related("account")
    lasting = open_to_funds.filter(days_left__gt=10).order_by("days_left", "pk")
    if not (found := list(lasting) or list(open_to_funds.order_by("pk"))):
        return
    balances = cycle(found)
    _lose_a_reply(next(balances))
    _meet_a_colleague(next(balances))
    _be_declined(next(balances))
    _schedule_a_transfer(found)
    _ask("One", [_funds(next(balances), "1.25", "Extra budget for the spring promotion")])
    several = list(dict.fromkeys(next(balances) for _ in range(3)))
    _ask(
        "Several",
        [
            _funds(each, size, "Quarterly top-up")
            for each, size in zip(several, ("1.5", "0.2", "0.35"), strict=False)
        ],
        title="Quarterly top-ups",
    )
    large = _ask("Large", [_funds(next(balances), "12", "Annual commitment, as signed")])
    _approve(large, Role.ADMIN)
    watching.watch()


def _lose_a_reply(balance: Balance) -> None:
    arrange_fault("add_funds", Fault.REPLY_LOST, balance.pk)
    _send(_ask("Lost reply", [_funds(balance, "0.05", "Weekend boost (Criteo's reply gets lost)")]))
    settling.settle_now()


def _meet_a_colleague(balance: Balance) -> None:
    """Someone at Criteo adds funds just before we do, and the next refresh finds it."""
    arrange_fault("add_funds", Fault.RIVAL, balance.pk)
    _send(_ask("Colleague", [_funds(balance, "0.03", "Make-good for a late start")]))
    run = request_refresh(actor=_user(Role.OPERATOR), accounts=[balance.account])
    with writing():
        jobs.make_due(Job.objects.filter(feed="history", key=balance.pk), Priority.ASKED, [run])
    Runner(only=run).work()


def _be_declined(balance: Balance) -> None:
    batch = _ask("Declined", [_funds(balance, "2", "Holiday push")])
    reason = "The purchase order covers only half of this."
    approving.decline(actor=_user(Role.APPROVER), batch=batch, reason=reason)


def _schedule_a_transfer(balances: Sequence[Balance]) -> None:
    for source in reversed(balances):
        amount, day = _share(source, "0.02"), source.account.today() + timedelta(days=7)
        destination = transfer_destinations(source).filter(standing=Standing.ACTIVE).first()
        if destination and source.remaining > 10 * amount:
            steps = transfer.proposals(source, destination, amount, "Rebalancing", day)
            _send(_ask("Transfer", steps, title=f"Transfer from {source} to {destination}"))
            return


def _share(balance: Balance, of_threshold: str) -> Decimal:
    return Decimal(int(THRESHOLDS[balance.currency] * Decimal(of_threshold)))


def _funds(balance: Balance, of_threshold: str, memo: str) -> Proposal:
    params = FundsParams(amount=_share(balance, of_threshold), memo=memo)
    return Proposal(FUNDS, balance.account, params, balance.pk)


def _ask(key: str, proposals: Sequence[Proposal], title: str = "") -> Batch:
    actor = _user(Role.OPERATOR)
    return requesting.submit(actor=actor, key=f"demo: {key}", proposals=proposals, title=title)


def _approve(batch: Batch, role: Role) -> None:
    if pending := approving.pending(batch):
        approving.approve(actor=_user(role), batch=batch, seal=pending.seal)


def _send(batch: Batch) -> None:
    _approve(batch, Role.APPROVER)
    sending.dispatch(batch)


def _user(role: Role) -> User:
    return User.objects.get(username=role)
