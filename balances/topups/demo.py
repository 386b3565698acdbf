from django.db import transaction

from balances.models import Balance
from balances.selectors import EDITABLE
from finance_portal.changes import requesting, sending
from finance_portal.changes.kind import Proposal
from finance_portal.runtime.sample import step
from finance_portal.sandbox import World
from finance_portal.users.models import Role, User

from .kinds import SET_RULE
from .terms import Terms


@step(order=30)
def set_a_rule(world: World) -> None:
    """On a balance with weeks to go, so that the demo moves no money unasked.

    The slowest spender's ceiling is small enough to need no approval.
    """
    lasting = Balance.objects.filter(EDITABLE, days_left__gt=20).order_by("daily_spend", "pk")
    if (balance := lasting.first()) is None:
        return
    amount = round(balance.daily_spend * 7, -2)
    terms = Terms(below_days=5, amount=amount, ceiling=3 * amount)
    batch = requesting.submit(
        actor=User.objects.get(username=Role.OPERATOR),
        key="demo top-up rule",
        proposals=[Proposal(SET_RULE, balance.account, terms, balance.pk)],
    )
    transaction.on_commit(lambda: sending.dispatch(batch))
