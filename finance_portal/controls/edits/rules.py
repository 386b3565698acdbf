from decimal import Decimal

from finance_portal.changes.models import ApprovalRule
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from .base import Edit, Made, audit, register, save_checked

DAY, OPEN_SPEND = "A person's day", "Opening uncapped spend"
# Said only where a rule departs from them, or comes back to them.
USUAL = {DAY: "Across accounts", OPEN_SPEND: "Covered"}


def described(rule: ApprovalRule) -> dict[str, str]:
    values = {"Rule": str(rule)}
    if not rule.across_accounts:
        values[DAY] = "Each account by itself"
    if not rule.covers_open_spend:
        values[OPEN_SPEND] = "Not covered"
    return values


def _stored(pk: int) -> ApprovalRule:
    if rule := ApprovalRule.objects.filter(pk=pk).first():
        return rule
    raise PortalError("The rule was removed meanwhile.")


class RuleEdit(Edit):
    pk: int | None

    def target(self) -> str:
        return f"rule:{self.pk or self.model_dump_json()}"

    def facts(self) -> object:
        return list(ApprovalRule.objects.filter(pk=self.pk or 0).values())


@register
class SaveRule(RuleEdit):
    kind = "save_rule"

    covers: str
    account_id: str | None
    currency: str
    threshold: Decimal | None
    approvers: int
    across_accounts: bool
    covers_open_spend: bool

    @classmethod
    def of(cls, rule: ApprovalRule) -> "SaveRule":
        values = {name: getattr(rule, name) for name in cls.model_fields if name != "covers"}
        return cls(covers=rule.kind, **values)

    def make(self, actor: User, note: str) -> Made:
        old = _stored(self.pk) if self.pk else None
        rule = ApprovalRule(kind=self.covers, **self.model_dump(exclude={"covers"}))
        rule._state.adding = old is None
        save_checked(rule)
        before = USUAL | described(old) if old else {}
        after = USUAL | described(rule) if old else described(rule)
        return Made(
            f"Change the rule “{old}”" if old else f"Add the rule “{rule}”",
            rule,
            *audit("approval_rule", actor, str(rule), before, after, note),
            [each.account_id for each in (old, rule) if each and each.account_id],
        )


@register
class RemoveRule(RuleEdit):
    kind = "remove_rule"

    pk: int

    def make(self, actor: User, note: str) -> Made:
        rule = _stored(self.pk)
        values = audit("approval_rule", actor, str(rule), described(rule), {}, note)
        rule.delete()
        account_ids = [rule.account_id] if rule.account_id else []
        return Made(f"Remove the rule “{rule}”", None, *values, account_ids)
