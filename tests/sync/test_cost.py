from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.models import Balance
from finance_portal.connection.clients import Caller, connect
from finance_portal.core.db import writing
from finance_portal.sync import jobs, queue
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job, Priority, Run
from finance_portal.sync.registry import feeds
from tests.support.actions import mirrored, refresh


def account_with(world, records):
    account = world.add_account(name=f"With {records}")
    for number in range(records):
        balance = world.add_balance(account_id=account.id, name=f"B{number}", deposited=Decimal(90))
        world.add_campaign(account_id=account.id, name=f"C{number}", balance_ids=[balance.id])
    return account


def statements(feed, key):
    job = Job.objects.select_related("account").get(feed=feed, key=key)
    with CaptureQueriesContext(connection) as captured:
        assert not feeds[feed].refresh(connect(Caller.BACKGROUND), job).problems
    found = [query["sql"] for query in captured]
    return [sql for sql in found if not sql.startswith(("COMMIT", "SELECT pg_advisory"))]


def writes(found):
    return [sql for sql in found if sql.startswith(("INSERT", "UPDATE", "DELETE"))]


@pytest.mark.parametrize("records", [2, 40])
@pytest.mark.parametrize(("feed", "queries"), [("balances", 6), ("campaigns", 5)])
def test_an_unchanged_list_costs_a_few_queries_and_no_write(world, records, feed, queries):
    account = account_with(world, records)
    refresh()

    found = statements(feed, account.id)

    assert (len(found), writes(found)) == (queries, [])
    in_lock = found[next(n for n, sql in enumerate(found) if sql.startswith("BEGIN")) :]
    assert not [sql for sql in in_lock if "search_text" in sql]


def test_spend_costs_no_query_per_balance(world):
    small, large = account_with(world, 2), account_with(world, 20)
    refresh()
    for balance in world.balances.values():
        world.spend(balance.id, Decimal(1))

    assert len(statements("balances", small.id)) == len(statements("balances", large.id))
    assert set(Balance.objects.values_list("spent", flat=True)) == {1}


def test_only_the_balance_that_moved_is_written(shop, world):
    before = dict(Balance.objects.values_list("pk", "revision"))
    world.spend(shop.second.id, Decimal(1))

    written = " ".join(writes(statements("balances", shop.account.id)))

    assert (f"'{shop.second.id}'" in written, shop.balance.id in written) == (True, False)
    before[shop.second.id] += 1
    assert dict(Balance.objects.values_list("pk", "revision")) == before


def test_a_sifted_record_is_not_taken_for_gone(shop):
    sight = Sight(Balance.objects.filter(pk__in=[shop.balance.id, shop.second.id]))

    news = sight.sift({shop.balance.id: {"name": "Spring"}})
    with writing():
        sight.store(news, complete=True)

    assert (news, mirrored(shop.balance).gone_at) == ({}, None)
    assert mirrored(shop.second).gone_at


def test_a_run_waits_for_more_jobs_than_are_linked_at_once(shop):
    keys = [str(number) for number in range(jobs.LINKS_AT_ONCE + 1)]
    run = Run.objects.create(trigger=Run.Trigger.COMMAND)

    with writing():
        Job.objects.bulk_create(Job(feed="mapping", key=key) for key in keys)
        jobs.make_due(Job.objects.filter(feed="mapping", due_at=None), Priority.BACKFILL, [run])

    assert queue.due(run).count() == len(keys)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL plans by the table's size.")
def test_choosing_a_job_neither_scans_nor_sorts_the_queue(shop):
    run = Run.objects.create(trigger=Run.Trigger.COMMAND)
    with CaptureQueriesContext(connection) as captured:
        queue.first(), queue.first(run), queue.someone_waits()

    for query in captured:
        plan = str(connection.cursor().execute(f"EXPLAIN QUERY PLAN {query['sql']}").fetchall())
        assert "job_queue" in plan or "job_running" in plan
        assert "TEMP B-TREE" not in plan
