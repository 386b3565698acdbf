"""Setting a rule is a change like any other, so it needs the approval that its ceiling would."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from django.urls import reverse

from balances.models import Balance, Standing
from finance_portal.changes.kind import Caution, Facts, Finding, Kind, Outcome, Plan, Verdict
from finance_portal.changes.models import Change
from finance_portal.changes.registry import register
from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.criteo.client import Criteo
from finance_portal.users.models import User

from . import terms
from .models import Rule
from .terms import Terms


@dataclass
class Subject:
    balance: Balance
    rule: Rule | None
    requesters: Mapping[int, User]


class SetRule(Kind[Terms, Subject]):
    """Its facts share no name with a balance's, so no history entry is ever taken for it."""

    name: ClassVar[str] = "top_up_rule"
    label: ClassVar[str] = "Set a top-up rule"
    params_type = Terms
    shown = terms.SHOWN
    moves_money: ClassVar[bool] = True
    overwrites: ClassVar[bool] = True
    writes_to_criteo: ClassVar[bool] = False
    totalled_as = "ceiling"

    def target(self, change: Change) -> str:
        return target_of(change.subject_id)

    def title(self, change: Change) -> str:
        ceiling = money.display(self.params(change).ceiling, change.currency)
        return f"Allow top-ups of up to {ceiling} a month"

    def url(self, change: Change) -> str:
        return reverse("balances:detail", args=[change.subject_id])

    def load(self, changes: Sequence[Change]) -> Mapping[str, Subject]:
        users = User.objects.in_bulk({change.requested_by_id for change in changes})
        balances = Balance.objects.select_related("top_up_rule__owner").filter(
            pk__in={change.subject_id for change in changes}
        )
        return {
            target_of(b.pk): Subject(b, getattr(b, "top_up_rule", None), users) for b in balances
        }

    def plan(self, change: Change, subject: Subject) -> Plan:
        wanted, balance = self.params(change), subject.balance
        if balance.account_id != change.account_id:
            raise PortalError("This balance belongs to another account.")
        if balance.why_no_funds:
            raise PortalError(balance.why_no_funds)
        wanted.check(balance.currency)
        rule = Rule(
            balance=balance, owner=subject.requesters[change.requested_by_id], **dict(wanted)
        )
        before: Facts = terms.facts(subject.rule) if subject.rule else {"enabled": False}
        if (after := terms.facts(rule)) == before:
            raise PortalError("The rule already has these values.")
        subject.rule = rule
        return Plan(balance.name, before, after, wanted.ceiling, _cautions(rule))

    def look(self, criteo: Criteo, changes: Sequence[Change]) -> None:
        """The rule is the portal's own, so there is nothing to read."""

    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        (change,) = changes
        return [Outcome(store=lambda: self._store(change))]

    def examine(self, criteo: Criteo, change: Change) -> Finding:
        # The rule is stored in the transaction that marks its change as applied.
        return Finding(Verdict.NO_TRACE, ["The portal stopped before it had saved the rule."])

    def _store(self, change: Change) -> None:
        granted = {"owner_id": change.requested_by_id, "granted_by": change}
        running = {"enabled": True, "stopped_because": ""}
        Rule.objects.update_or_create(
            balance_id=change.subject_id, defaults=dict(self.params(change)) | granted | running
        )


def target_of(balance_id: str) -> str:
    return f"top-up rule:{balance_id}"


def _cautions(rule: Rule) -> list[Caution]:
    balance, texts = rule.balance, []
    if balance.standing == Standing.ENDED:
        texts.append(f"{balance} has ended, so the rule rests until it is extended.")
    elif rule.is_triggered:
        texts.append(f"{balance} is under this already, so the rule can act at once.")
    if rule.below_days and not balance.daily_spend:
        texts.append("There is no run-out date yet, so days left count only once it is empty.")
    if rule.ceiling % rule.amount:
        most = money.display(rule.ceiling // rule.amount * rule.amount, balance.currency)
        texts.append(f"Only whole top-ups are made, so it adds at most {most} a month.")
    return [Caution(text) for text in texts]


SET_RULE = register(SetRule())
