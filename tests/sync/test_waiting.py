"""What someone asks for gets past background work that has used up its budget."""

import time
from contextlib import contextmanager, suppress
from threading import Thread

import pytest
from django.db import connection
from django.utils import timezone

from finance_portal.connection.clients import main_line
from finance_portal.core.background import stopping
from finance_portal.criteo.budget import Share
from finance_portal.criteo.errors import RateLimited
from finance_portal.sync import queue, services
from finance_portal.sync.models import Job, Priority, Run
from finance_portal.sync.runner import Runner
from tests.support.actions import mirrored


def use_up_the_background_share():
    budget = main_line().budget
    budget.follow(100)
    with suppress(RateLimited):
        while True:
            budget.spend(Share.BACKGROUND, patience=0)


@contextmanager
def worker():
    def work():
        try:
            Runner().work()
        finally:
            connection.close()

    thread = Thread(target=work)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()
        stopping.clear()


def soon(found):
    """Well before the window opens again."""
    deadline = time.monotonic() + 30
    while not found.exists() and time.monotonic() < deadline:
        time.sleep(0.05)
    return found.exists()


def test_refresh_now_gets_past_a_job_that_holds_its_account(shop, sandbox, viewer):
    backfill = Job.objects.filter(feed="history", key=shop.balance.id)
    backfill.update(due_at=(place := timezone.now()))
    use_up_the_background_share()
    sandbox.requests.clear()

    with worker():
        assert soon(backfill.filter(lock=shop.account.id))
        run = services.request_refresh(actor=viewer, accounts=[mirrored(shop.balance).account])
        assert soon(Run.objects.filter(pk=run.pk, done=4, failures=0))

    assert "history" not in [request.operation for request in sandbox.requests]
    assert backfill.values_list("priority", "due_at").get() == (Priority.BACKFILL, place)


@pytest.mark.parametrize("other", ["the same job", "its account"])
def test_a_job_is_not_claimed_once_another_process_has(shop, other):
    Job.objects.filter(account=shop.account.id).update(due_at=timezone.now())
    chosen = queue.first()
    rival = queue.first() if other == "the same job" else queue.due().exclude(pk=chosen.pk).first()

    assert queue.claim(rival)
    assert queue.claim(chosen) is None
