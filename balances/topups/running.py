"""Runs the rules. A top-up is an ordinary request for funds, in the name of the rule's owner."""

from datetime import timedelta

from django.db.models import F, Q
from django.utils import timezone

from balances.kinds.base import target_of
from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Standing
from finance_portal.accounts import access
from finance_portal.changes import read_only, requesting, transitions
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import OPEN, Change, State
from finance_portal.core import money
from finance_portal.core.background import stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.sync.models import Job
from finance_portal.users.models import Role, User

from . import selectors, services
from .models import Rule, TopUp

FRESH_FOR = timedelta(minutes=15)
# Criteo's figures can lag behind a deposit, and a small top-up must not repeat every minute.
REST_AFTER_SUCCESS = timedelta(hours=1)
REST_AFTER_FAILURE = timedelta(days=1)


def run_rules() -> None:
    _stop_ownerless()
    low = Q(balance__remaining__lt=F("below_amount")) | Q(balance__days_left__lt=F("below_days"))
    running = Q(balance__standing__in=[Standing.ACTIVE, Standing.OUT_OF_FUNDS])
    due = selectors.rules(None).filter(low, running, enabled=True)
    for rule in list(due):
        if stopping.is_set():
            return
        if not why_waiting(rule):
            _run(rule.pk)


def why_waiting(rule: Rule) -> str:
    """Why a rule whose threshold is passed does not act now; empty if it may."""
    balance, today = rule.balance, rule.balance.account.today()
    if reason := balance.why_no_funds or read_only.why_refused(FUNDS.name):
        return reason
    ended = balance.end_date is not None and balance.end_date < today
    if ended or balance.standing not in (Standing.ACTIVE, Standing.OUT_OF_FUNDS):
        return "The balance is not running."
    changes = Change.objects.filter(target=target_of(balance.pk))
    if pending := changes.filter(Q(state__in=OPEN) | Q(needs_person=True)).first():
        if pending.state == State.AWAITING_APPROVAL:
            return f"{pending} awaits approval. {pending.why_approval}".strip()
        return f"{pending} is still open on this balance."
    if selectors.used_this_month([rule])[rule.pk] + rule.amount > rule.ceiling:
        return "Another top-up would pass this month's ceiling."
    if resting := _why_resting(rule):
        return resting
    read = Job.objects.filter(
        feed="balances", key=balance.account_id, failures=0, read_at__gt=timezone.now() - FRESH_FOR
    ).first()
    moved = changes.filter(state=State.APPLIED, amount__isnull=False)
    if read is None or moved.filter(finished_at__gt=read.read_at).exists():
        return "It acts only on fresh figures, after the next refresh."
    return ""


def _why_resting(rule: Rule) -> str:
    # After a restore, only history tells of the top-ups that count toward the ceiling.
    awaited = rule.balance.history_awaited_since
    if awaited and timezone.now() - awaited < REST_AFTER_SUCCESS:
        return "Its deposit has just moved, and Criteo's history has yet to say why."
    last = selectors.top_ups(rule).first()
    if last is None or last.finished_at is None:
        return ""
    age = timezone.now() - last.finished_at
    if last.state == State.APPLIED:
        return "It topped up within the last hour." if age < REST_AFTER_SUCCESS else ""
    if age < REST_AFTER_FAILURE:
        return f"{last} was {last.get_state_display().lower()}, so it asks again a day later."
    return ""


def _run(rule_id: int) -> None:
    # Looking and asking share one transaction, so a parallel run finds this run's request.
    with writing():
        rule = selectors.rules(None).get(pk=rule_id)
        if not (rule.enabled and rule.is_triggered) or why_waiting(rule):
            return
        balance = rule.balance
        amount = money.display(rule.amount, balance.currency)
        params = FundsParams(amount=rule.amount, memo=f"{selectors.MEMO}, under {rule.trigger}")
        try:
            batch = requesting.submit(
                actor=rule.owner,
                key=f"top-up:{balance.pk}:{rule.top_ups.count() + 1}",
                proposals=[Proposal(FUNDS, balance.account, params, balance.pk)],
                title=f"Automatic top-up of {amount}: {balance}",
            )
        except PortalError as error:
            services.stop(rule=rule, reason=str(error))
            return
        TopUp.objects.create(rule=rule, change=batch.changes.get())
        transitions.wake_sender()


def _stop_ownerless() -> None:
    """Stops a rule when its owner loses their rights, not only when it is next needed."""
    enabled = Rule.objects.filter(enabled=True)
    owners = User.objects.filter(pk__in=enabled.values("owner")).in_bulk()
    for pk, owner_id, account_id in list(enabled.values_list("pk", "owner", "balance__account")):
        if owner_id in owners and _lost_right(owners[owner_id], account_id):
            with writing():
                rule = selectors.rules(None).get(pk=pk)
                if rule.enabled and (reason := _lost_right(rule.owner, rule.balance.account_id)):
                    services.stop(rule=rule, reason=reason)


def _lost_right(owner: User, account_id: str) -> str:
    try:
        access.require(owner, Role.OPERATOR, account_id)
    except PortalError as error:
        return f"Its owner may no longer add funds here. {error}"
    return ""
