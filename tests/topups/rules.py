from balances.topups.kinds import SET_RULE
from balances.topups.terms import Terms
from finance_portal.changes.kind import Proposal
from tests.support.actions import make, mirrored


def set_rule(user, balance, **values):
    terms = Terms(**{"below_amount": 600, "amount": 40, "ceiling": 100} | values)
    return make(user, Proposal(SET_RULE, mirrored(balance).account, terms, balance.id))
