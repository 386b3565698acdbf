from datetime import timedelta

from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.forecasts import selectors, services
from balances.forecasts.models import Reckoning
from balances.models import Balance
from tests.forecasts.past import has_spent
from tests.support.actions import funds, limit, make, mirrored, refresh


def test_a_top_up_moves_the_run_out_date_at_once(shop, operator):
    before = has_spent(shop.second, daily=100)
    assert (before.daily_spend, before.days_left) == (100, 5)
    make(operator, funds(shop.second, 1000))
    after = mirrored(shop.second)
    assert (after.days_left, after.runs_out_on) == (15, before.runs_out_on + timedelta(days=10))


def test_days_count_down_while_criteo_cannot_be_read(shop, clock):
    before = has_spent(shop.second, daily=100)
    clock(days=2)
    services.reckon_due()
    after = mirrored(shop.second)
    assert (after.days_left, after.runs_out_on, after.daily_spend) == (3, before.runs_out_on, 100)


def test_a_balance_seen_unchanged_for_a_week_is_not_spending(shop, viewer, clock):
    has_spent(shop.second, daily=100)
    clock(days=8)
    refresh()
    services.reckon_due()
    assert (mirrored(shop.second).daily_spend, mirrored(shop.second).days_left) == (0, None)
    assert [amount for _, amount in selectors.daily_spend(viewer)["USD"]] == [100] * 14 + [0] * 8


def test_an_empty_balance_has_no_days_left_even_without_a_past(shop, world):
    world.spend(shop.second.id, 500)
    refresh()
    assert (mirrored(shop.second).days_left, mirrored(shop.balance).days_left) == (0, None)


def test_reckoning_again_writes_nothing_and_costs_no_query_per_balance(shop, world):
    has_spent(shop.second, daily=100)

    def queries():
        Reckoning.objects.all().delete()
        with CaptureQueriesContext(connection) as captured:
            services.reckon_due()
        return [each["sql"] for each in captured]

    few = queries()
    for number in range(10):
        world.add_balance(account_id=shop.account.id, name=f"More {number}", deposited=5)
    refresh()
    many = queries()
    assert len(many) == len(few)
    writes = [sql for sql in many if sql.startswith(("INSERT", "UPDATE"))]
    assert all("forecasts_reckoning" in sql for sql in writes)


def test_daily_totals_are_per_currency_and_honour_limits(shop, viewer, operator):
    has_spent(shop.second, daily=100, days=3)
    has_spent(shop.uncapped, daily="2.50", days=3)
    has_spent(shop.other_balance, daily=700, days=3)
    limit(viewer, shop.other_account)
    everything = selectors.daily_spend(operator)
    assert [amount for _, amount in everything["USD"]] == [102.5] * 3
    assert selectors.daily_spend(viewer) == {"JPY": everything["JPY"]}
    assert [each.pk for each in selectors.running_out(viewer)] == [shop.other_balance.id]


def test_forecasting_does_not_outdate_a_read_under_way(shop):
    revisions = dict(Balance.objects.values_list("pk", "revision"))
    has_spent(shop.second, daily=100)
    assert dict(Balance.objects.values_list("pk", "revision")) == revisions
