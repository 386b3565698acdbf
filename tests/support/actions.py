"""What people and workers do, in a line each."""

import threading
import uuid
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

from django.db import connection

from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Balance
from finance_portal.accounts.models import Limit
from finance_portal.changes import approving, requesting, sending, settling, sweeping
from finance_portal.changes.kind import Proposal
from finance_portal.sync.services import refresh_now

PASSWORD = "correct horse battery"


def refresh(*, full=False, complete=True):
    run = refresh_now(full=full)
    assert (run.failures == 0) == complete, list(map(str, run.problems.all()))
    return run


def mirrored(balance):
    return Balance.objects.get(pk=balance.id)


def funds(balance, amount, *, memo="Top-up", po_number="", **proposal):
    params = FundsParams(amount=Decimal(amount), memo=memo, po_number=po_number)
    return Proposal(FUNDS, mirrored(balance).account, params, balance.id, **proposal)


def submit(user, *proposals, **options):
    options.setdefault("key", str(uuid.uuid4()))
    return requesting.submit(actor=user, proposals=proposals, **options)


def make(user, proposal, **options):
    """Request one change and send it, as the browser does."""
    batch = submit(user, proposal, **options)
    sending.dispatch(batch)
    return batch.changes.get()


def approve(user, batch):
    return approving.approve(actor=user, batch=batch, seal=approving.pending(batch).seal)


def work():
    """One round of the workers' tasks for changes."""
    sweeping.sweep()
    settling.settle_due()
    sending.send_due()


def state_of(change):
    change.refresh_from_db()
    return change.state


def our_writes(world):
    return [entry for entry in world.ledger if entry.by_api]


def limit(user, *accounts):
    Limit.objects.create(user=user).accounts.set([account.id for account in accounts])


def in_parallel(*functions):
    """Start them together, each with its own connection. Exceptions come back as results."""
    start = threading.Barrier(len(functions))

    def run(function):
        try:
            start.wait()
            return function()
        except Exception as error:
            return error
        finally:
            connection.close()

    with ThreadPoolExecutor(len(functions)) as pool:
        return list(pool.map(run, functions))
