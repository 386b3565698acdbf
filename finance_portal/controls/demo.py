from finance_portal.changes.models import ApprovalRule
from finance_portal.runtime.sample import scene
from finance_portal.users.models import Role, User

from . import amending, selectors
from .edits.rules import SaveRule


@scene
def ask_to_raise_a_threshold() -> None:
    rule = ApprovalRule.objects.filter(currency="GBP", approvers=1).first()
    if rule and not selectors.in_set_up():
        rule.threshold *= 2
        amending.propose(actor=User.objects.get(username=Role.ADMIN), edit=SaveRule.of(rule))
