from datetime import timedelta

from balances.demo import observe_the_past
from balances.models import Observation
from finance_portal.sandbox import sample_world
from tests.support.actions import refresh


def test_the_demo_has_three_months_of_observations_that_agree_with_the_sandbox(sandbox):
    sandbox.reset(world := sample_world(accounts=4))
    refresh()
    Observation.objects.all().delete()
    observe_the_past(world)
    seen = list(Observation.objects.select_related("balance").order_by("at"))
    assert seen[-1].at - seen[0].at > timedelta(days=88)
    for each in seen:
        assert each.at >= each.balance.created_at
        assert each.spent == world.spent_at(each.balance_id, each.at)
        assert each.deposited == world.deposited_at(each.balance_id, each.at)
