from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
import time_machine

from finance_portal.sandbox import sample_world


@pytest.fixture(scope="module")
def sample():
    return sample_world()


def spends_tomorrow(world, balance):
    return world.spent_at(balance.id, datetime.now(UTC) + timedelta(days=1)) > balance.spent


def test_a_seed_gives_the_same_world():
    with time_machine.travel(datetime(2027, 3, 1, tzinfo=UTC), tick=False):
        one, same, other = (sample_world(accounts=4, seed=seed) for seed in (1, 1, 2))
    assert one.balances == same.balances != other.balances


def test_accounts_are_varied_and_a_pass_is_cheap(sample):
    consented = [account for account in sample.accounts.values() if account.consented]
    assert (len(consented), len(sample.accounts)) == (36, 38)
    assert {account.currency for account in consented} == {"USD", "EUR", "GBP", "CAD", "JPY"}
    assert any(a.demand_managed_rate and a.managed_service_rate is None for a in consented)
    for account in consented:
        names = [balance.name for balance in sample.balances_of(account.id)]
        assert len(set(names)) == len(names) <= 25
        assert len(sample.campaigns_of(account.id)) <= 25


def test_no_id_survives_a_float(sample):
    for id in (*sample.accounts, *sample.balances, *sample.campaigns):
        assert 18 <= len(id) <= 20
        assert int(float(id)) != int(id)


def test_every_kind_of_balance_and_change_occurs(sample):
    balances = sample.balances.values()
    assert {sample.status(balance) for balance in balances} == {"active", "scheduled", "ended"}
    assert {b.billing for b in balances} == {"billByRetailer", "billByCriteo", "notApplicable"}
    assert any(balance.deposited is None for balance in balances)
    assert any(balance.retailer_id for balance in balances)
    assert {entry.change_type for balance in balances for entry in balance.history} >= {
        *("balanceAdded", "balanceRemoved", "balanceUncapped", "valueAdd"),
        *("retailerPoNumber", "startDate", "endDate"),
    }
    assert min(b.created_at for b in balances) < datetime.now(UTC) - timedelta(days=125)
    assert not sample.ledger


def test_a_handful_need_attention(sample):
    next_week = datetime.now(UTC) + timedelta(days=8)
    balances = sample.balances.values()
    low = [b for b in balances if b.remaining and sample.spent_at(b.id, next_week) == b.deposited]
    funded = {id for b in balances if sample.status(b) == "active" for id in b.campaign_ids}
    stalled = [c for c in sample.campaigns.values() if c.status == "active" and c.id not in funded]
    assert 3 <= len(low) <= 8
    assert 3 <= len(stalled) <= 8


def test_history_and_figures_agree(sample):
    now = datetime.now(UTC)
    for balance in sample.balances.values():
        moments = [entry.at for entry in balance.history]
        assert moments == sorted(moments)
        assert moments[-1] == balance.updated_at <= now
        for entry in balance.history:
            if entry.change_type in ("balanceAdded", "balanceRemoved"):
                before = sample.deposited_at(balance.id, entry.at - timedelta(seconds=1))
                assert before == Decimal(entry.previous)
                assert sample.deposited_at(balance.id, entry.at) == before + entry.change
        spent = [sample.spent_at(balance.id, now - timedelta(days=n)) for n in range(200, -1, -5)]
        assert spent == sorted(spent)
        assert balance.deposited is None or spent[-1] <= balance.deposited
        if sample.accounts[balance.account_id].currency == "JPY":
            assert all(amount % 1 == 0 for amount in spent)


def test_mappings_obey_criteos_rules(sample):
    for balance in sample.balances.values():
        for campaign in map(sample.campaigns.get, balance.campaign_ids):
            assert campaign.account_id == balance.account_id
            assert campaign.retailer_id == balance.retailer_id


def test_size_and_spending_share_are_options():
    world = sample_world(
        accounts=21, balances_per_account=25, campaigns_per_account=100, spending_share=0.2
    )
    assert (len(world.balances), len(world.campaigns)) == (500, 2000)
    assert 70 < sum(spends_tomorrow(world, balance) for balance in world.balances.values()) < 130
