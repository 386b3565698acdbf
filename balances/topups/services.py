"""What makes a rule do less. It needs no approval, so it does not travel as a change."""

from balances.models import Balance
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from . import terms
from .models import Rule
from .terms import Terms


def lower(*, actor: User, balance: Balance, wanted: Terms) -> None:
    with writing():
        rule = _rule_for(actor, balance)
        wanted.check(balance.currency)
        if not wanted.lowers(rule):
            raise PortalError("Someone else changed this rule meanwhile. Look at it again.")
        _update(rule, "lowered", actor, **dict(wanted))


def switch_off(*, actor: User, balance: Balance) -> None:
    with writing():
        rule = _rule_for(actor, balance)
        if rule.enabled or rule.stopped_because:
            _update(rule, "switched_off", actor, enabled=False, stopped_because="")


def stop(*, rule: Rule, reason: str) -> None:
    """The portal switches a rule off, and tells those who can put it right. In `writing()`."""
    _update(rule, "stopped", None, enabled=False, stopped_because=reason)
    balance = rule.balance
    people = {rule.owner, *User.objects.filter(role__in=Role.APPROVER.and_above())}
    post(
        to=[user for user in people if access.can_see(user, balance.account_id)],
        subject=f"Automatic top-up stopped: {balance}",
        body=f"The top-up rule of {balance} ({balance.account}) has stopped. {reason}",
        path=balance.get_absolute_url(),
    )


def _rule_for(actor: User, balance: Balance) -> Rule:
    access.require(access.afresh(actor), Role.OPERATOR, balance.account_id)
    if rule := Rule.objects.filter(balance=balance).first():
        return rule
    raise PortalError("This balance has no top-up rule.")


def _update(rule: Rule, verb: str, actor: User | None, **values: object) -> None:
    before = _described(rule)
    vars(rule).update(values)
    rule.save(update_fields=list(values))
    after = _described(rule)
    log.record(
        f"top_up_rule.{verb}",
        actor=actor,
        account_id=rule.balance.account_id,
        subject=str(rule),
        subject_id=rule.balance_id,
        before=dict(before.items() - after.items()),
        after=dict(after.items() - before.items()),
        note=rule.stopped_because,
    )


def _described(rule: Rule) -> dict[str, str]:
    facts, currency = terms.facts(rule), rule.balance.currency
    return {shown.label: shown.text(facts[name], currency) for name, shown in terms.SHOWN.items()}
