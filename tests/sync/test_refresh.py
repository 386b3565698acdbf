from decimal import Decimal

import pytest
from django.core.management import call_command

from balances.models import Balance, Campaign, HistoryEntry, Observation
from fees.models import AccountFees
from finance_portal.accounts.models import Account
from finance_portal.sync import services
from finance_portal.sync.models import Job, Run
from finance_portal.sync.runner import Runner
from tests.support.actions import mirrored, refresh
from tests.support.fixtures import build_shop


def operations(sandbox):
    called = sorted(request.operation for request in sandbox.requests)
    sandbox.requests.clear()
    return called


def campaign_ids(balance):
    return set(mirrored(balance).mappings.values_list("campaign_id", flat=True))


@pytest.mark.parametrize("spelling", ["openapi", "pages"])
def test_mirrors_everything(sandbox, world, spelling):
    sandbox.options.spelling = spelling
    shop = build_shop(world)

    run = refresh()

    spring = mirrored(shop.balance)
    assert (spring.deposited, spring.spent, spring.remaining) == (
        1000,
        Decimal("250.25"),
        Decimal("749.75"),
    )
    assert (Account.objects.count(), Balance.objects.count(), Campaign.objects.count()) == (3, 6, 3)
    assert campaign_ids(shop.balance) == {shop.campaign.id}
    assert mirrored(shop.uncapped).deposited is None
    assert {b.name for b in Balance.objects.all() if not b.editable} == {"Managed", "Co-op budget"}
    assert AccountFees.objects.get(pk=shop.account.id).managed_service_rate == Decimal("0.15")
    assert (run.calls, run.trigger) == (len(sandbox.requests), "command")


def test_a_retailer_budget_is_the_advertisers_whoever_lists_it_first(sandbox, world):
    shop = build_shop(world)
    sandbox.options.forbidden_accounts = {shop.account.id}
    refresh(complete=False)
    assert mirrored(shop.budget).account_id == shop.retailer.id

    sandbox.options.forbidden_accounts = set()
    refresh(), refresh()

    assert (mirrored(shop.budget).account_id, mirrored(shop.budget).gone_at) == (
        shop.account.id,
        None,
    )


def test_a_quiet_pass_reads_only_the_lists_and_writes_no_record(shop, sandbox):
    before = list(Balance.objects.order_by("pk").values())
    operations(sandbox)

    run = refresh()

    assert operations(sandbox) == sorted(
        ["accounts", "fee_search", "child_accounts", *["balances", "campaigns"] * 3]
    )
    assert (run.changes, list(Balance.objects.order_by("pk").values())) == (0, before)


def test_history_is_read_only_where_the_deposit_moved(shop, sandbox, world):
    world.change_funds(shop.balance.id, Decimal(5))
    world.spend(shop.second.id, Decimal(9))
    operations(sandbox)

    refresh()

    assert operations(sandbox).count("history") == 1
    assert HistoryEntry.objects.get(type="balance_added").amount == 5


def test_each_changed_spend_is_an_observation(shop, world):
    for amount in (9, 0, -2):
        world.spend(shop.second.id, Decimal(amount))
        refresh()

    observed = Observation.objects.filter(balance=shop.second.id).order_by("at")
    assert [each.spent for each in observed] == [0, 9, 7]


def test_older_history_waits_for_spare_budget(world):
    build_shop(world)
    refresh()
    assert not HistoryEntry.objects.exists()

    services.refresh_due()

    assert HistoryEntry.objects.filter(type="balance_created").count() == 6
    assert Run.objects.get(trigger="schedule").finished_at


@pytest.mark.parametrize("newest_first", [False, True])
def test_identical_history_entries_are_all_kept_once(shop, sandbox, world, newest_first):
    sandbox.options.history_newest_first, sandbox.options.removal_sign_negative = (
        newest_first,
        False,
    )
    with world.acting(at=mirrored(shop.second).first_seen_at):
        for amount in (5, -5, 5):
            world.change_funds(shop.second.id, Decimal(amount))

    refresh(), refresh(full=True)

    entries = HistoryEntry.objects.filter(balance=shop.second.id).order_by("at", "pk")
    assert [entry.amount for entry in entries] == [500, 5, -5, 5]


def test_lagging_history_is_read_again(shop, sandbox, world, clock):
    sandbox.options.history_lag = 45
    world.change_funds(shop.balance.id, Decimal(5))
    refresh()
    assert not HistoryEntry.objects.filter(type="balance_added").exists()

    clock(minutes=1)
    Runner().work()

    assert HistoryEntry.objects.filter(type="balance_added").exists()
    assert Job.objects.get(feed="history", key=shop.balance.id).due_at is None


@pytest.mark.parametrize("drawable_ids", ["all", "not_ended", "absent"])
def test_the_mapping_is_right_whatever_the_campaign_list_tells(sandbox, world, drawable_ids):
    sandbox.options.drawable_ids = drawable_ids
    shop = build_shop(world)
    world.map_campaigns(shop.second.id, [shop.campaign.id])
    refresh()
    world.spend(shop.second.id, Decimal(500))
    world.unmap_campaigns(shop.balance.id, [shop.campaign.id])

    refresh()

    assert mirrored(shop.second).standing == "out_of_funds"
    assert (campaign_ids(shop.balance), campaign_ids(shop.second)) == (set(), {shop.campaign.id})


def test_a_vanished_record_is_marked_and_kept(shop, world):
    del world.balances[shop.second.id]

    refresh()

    assert mirrored(shop.second).gone_at
    assert (mirrored(shop.second).deposited, mirrored(shop.second).editable) == (500, False)


def test_an_account_that_withdraws_consent_rests_until_it_is_back(shop):
    shop.other_account.consented = False
    refresh()
    assert mirrored(shop.other_balance).gone_at
    assert not Job.objects.filter(account=shop.other_account.id, due_at__isnull=False).exists()

    shop.other_account.consented = True
    refresh()

    assert mirrored(shop.other_balance).gone_at is None


def test_the_command_reports_and_never_writes(shop, world, capsys):
    call_command("sync", "--full")

    assert "0 records changed" in capsys.readouterr().out
    assert world.ledger == []


def test_a_person_asks_and_a_worker_reads(shop, world, viewer):
    world.spend(shop.second.id, Decimal(9))
    run = services.request_refresh(actor=viewer, accounts=[mirrored(shop.second).account])

    Runner().work()

    run.refresh_from_db()
    assert (mirrored(shop.second).spent, run.changes, bool(run.finished_at)) == (9, 1, True)
