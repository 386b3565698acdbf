"""Replies that are odd but allowed: each doubt ends by evidence or by time."""

from decimal import Decimal

import pytest
from django.core.management import call_command

from balances.alerts import watching
from balances.alerts.models import Alert
from balances.models import Balance, Campaign
from fees.models import AccountFees
from finance_portal.changes.models import OutsideChange
from finance_portal.sandbox import Fault
from tests.support.actions import funds, make, mirrored, refresh, state_of, work
from tests.support.fixtures import build_shop


def outlast(clock):
    """Two doubted reads, and a third after the time for settling."""
    refresh(complete=False), refresh(complete=False)
    clock(minutes=16)
    return refresh()


@pytest.fixture
def overcounting(sandbox):
    sandbox.options.overcounted = {"history"}


@pytest.mark.usefixtures("overcounting")
class TestHistoryThatAnnouncesOneMore:
    @pytest.mark.parametrize("newest_first", [False, True])
    def test_loads_when_it_adds_up(self, world, sandbox, newest_first):
        sandbox.options.history_newest_first, sandbox.options.max_page_size = newest_first, 2
        shop = build_shop(world)
        for amount in (40, -15, 3):
            world.change_funds(shop.balance.id, amount)

        refresh(full=True)

        assert not Balance.objects.filter(history_loaded=False).exists()
        assert mirrored(shop.balance).history.count() == 4

    def test_a_lost_write_frees_its_balance(self, shop, sandbox, operator, clock):
        sandbox.faults.add("add_funds", Fault.ERROR_500)
        lost, next_one = (make(operator, funds(shop.balance, amount)) for amount in (5, 7))

        clock(minutes=16)
        work()

        assert (state_of(lost), state_of(next_one)) == ("not_applied", "applied")
        assert shop.balance.deposited == 1007

    def test_a_withheld_entry_never_passes_for_no_trace(
        self, shop, sandbox, world, operator, clock
    ):
        sandbox.faults.add("add_funds", Fault.REPLY_LOST)
        change = make(operator, funds(shop.balance, 5))
        shop.balance.history.pop()
        world.edit_balance(shop.balance.id, memo="Overwritten")

        for _ in range(5):
            clock(minutes=16)
            work()

        assert (state_of(change), change.needs_person) == ("unconfirmed", True)

    def test_lag_is_no_failure(self, shop, sandbox, world, clock):
        sandbox.options.history_lag = 120
        world.change_funds(shop.balance.id, 9)
        refresh()
        clock(minutes=3)
        refresh()

        assert OutsideChange.objects.get().what == "Funds added"

    def test_one_that_does_not_add_up_is_taken_with_its_gap_in_time(self, world, clock):
        shop = build_shop(world)
        world.change_funds(shop.balance.id, 40)
        del shop.balance.history[0]

        refresh(full=True, complete=False)
        assert not mirrored(shop.balance).history_loaded
        outlast(clock)

        balance = mirrored(shop.balance)
        assert (balance.history_loaded, balance.history_gap) == (True, 1000)
        refresh(full=True)


def test_a_history_without_any_entry_is_not_believed(world, sandbox, clock):
    shop = build_shop(world)
    sandbox.faults.add("history", Fault.EMPTY_DATA, times=None)

    for _ in range(4):
        refresh(full=True, complete=False)
        clock(minutes=16)

    assert not mirrored(shop.balance).history_loaded


def test_the_last_balance_is_gone_at_once_if_criteo_does_not_know_it(shop, sandbox, world):
    sandbox.options.unknown_balance_status = 404
    del world.balances[shop.other_balance.id]

    call_command("sync")

    assert mirrored(shop.other_balance).gone_at


def test_the_last_balance_is_gone_once_the_list_has_stayed_empty(shop, world, clock):
    world.spend(shop.other_balance.id, 89_999)
    refresh(), watching.watch()
    about_it = Alert.objects.filter(account=shop.other_account.id, cleared_at=None)
    assert about_it.exists()
    del world.balances[shop.other_balance.id]

    outlast(clock), watching.watch()

    assert mirrored(shop.other_balance).gone_at
    assert not about_it.exists()
    call_command("sync", "--full")


@pytest.mark.parametrize(("reads", "minutes"), [(6, 1), (2, 600)])
def test_it_takes_both_several_reads_and_time(shop, world, clock, reads, minutes):
    del world.balances[shop.other_balance.id]

    for _ in range(reads):
        refresh(complete=False)
        clock(minutes=minutes)

    assert mirrored(shop.other_balance).gone_at is None


def test_a_full_list_in_between_starts_the_count_afresh(shop, world, clock):
    kept = world.balances.pop(shop.other_balance.id)
    refresh(complete=False), refresh(complete=False)
    world.insert(kept)
    refresh()
    del world.balances[kept.id]
    clock(minutes=16)

    refresh(complete=False)


def test_a_balance_that_still_answers_is_kept(shop, sandbox, world, clock):
    sandbox.faults.add("balances", Fault.EMPTY_DATA, times=None, target_id=shop.other_account.id)
    world.spend(shop.other_balance.id, 12)

    outlast(clock)

    balance = mirrored(shop.other_balance)
    assert (balance.gone_at, balance.spent) == (None, 12)


def test_so_is_one_that_a_short_list_leaves_out(shop, sandbox, world, clock, monkeypatch):
    del world.balances[shop.uncapped.id]
    of = world.balances_of
    monkeypatch.setattr(world, "balances_of", lambda key: [b for b in of(key) if b != shop.second])
    sandbox.options.overcounted = {"balances"}
    world.spend(shop.second.id, 12)

    outlast(clock)

    assert (mirrored(shop.second).gone_at, mirrored(shop.second).spent) == (None, 12)
    assert mirrored(shop.uncapped).gone_at


def test_the_last_campaigns_go_too(shop, world, clock):
    world.campaigns.clear()

    outlast(clock)

    assert not Campaign.objects.filter(gone_at=None).exists()


def test_any_list_that_stays_one_short_is_believed_from_then_on(shop, sandbox, clock):
    sandbox.options.overcounted = {"accounts", "balances", "campaigns", "fee_search"}

    outlast(clock), refresh()

    assert not Balance.objects.exclude(gone_at=None).exists()
    assert not AccountFees.objects.exclude(gone_at=None).exists()


@pytest.mark.parametrize("null_totals", [False, True])
def test_balances_that_page_by_index_all_load(world, sandbox, null_totals):
    sandbox.options.balances_by_index, sandbox.options.null_totals = True, null_totals
    account = world.add_account(name="Alder")
    for number in range(135):
        world.add_balance(account_id=account.id, name=f"B{number}", deposited=Decimal(1))

    refresh()

    assert Balance.objects.count() == 135
    assert [request.operation for request in sandbox.requests].count("balances") == 6
