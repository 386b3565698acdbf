from collections import Counter
from datetime import UTC, datetime

import pytest
import time_machine

from balances.billing import demo
from balances.billing.reports.calendar import last_ended
from balances.billing.runs import handing, selectors
from balances.statements import demo as statements
from balances.statements import months
from finance_portal.sandbox import true_cost
from finance_portal.sandbox.sample import sample_world
from tests.billing.releasing import release
from tests.support.actions import refresh

pytestmark = pytest.mark.any_stores


@pytest.mark.parametrize("now", ["2027-01-01 00:30", "2027-03-31 18:00"])
def test_the_demo_bills_what_its_sandbox_spent(sandbox, approver, admin, now):
    with time_machine.travel(datetime.fromisoformat(now).replace(tzinfo=UTC)):
        sandbox.reset(world := sample_world(accounts=3))
        sandbox.options.calls_per_minute = None
        refresh()
        statements.add_statements(world)
        demo.bill_the_past(world)
        assert not handing.not_handed_over().exists()

        last = last_ended()
        assert release(approver, last).lines.filter(corrects=True).exists()

        billed = Counter()
        for line in selectors.released_lines():
            billed[line.balance_id] += line.amount
        uncapped = [key for key, balance in world.balances.items() if balance.deposited is None]
        span = list(months.span(months.shift(last, -2), last))
        assert uncapped
        for key in uncapped:
            assert billed[key] == sum(
                true_cost(world, sandbox.options, key, m).billable for m in span
            )
