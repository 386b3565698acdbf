"""Keeps a small database of this release, which every later one must still open.

python -m tests.releases.make VERSION
"""

import json
import sqlite3
import sys
from contextlib import closing
from datetime import timedelta
from decimal import Decimal
from pathlib import Path

from benchmarks import harness
from finance_portal import sandbox
from tests.releases import names

HERE = Path(__file__).resolve().parent
KEYS = {
    f"PORTAL_{name}_KEY": f"public {name.lower()} key of a test fixture"
    for name in ("AUDIT", "ENCRYPTION")
}
LISTS = ("balances", "changes", "customer-numbers", "fees", "history", "outside-changes")
BY_MONTH = ("billing", "billing-lines", "fee-amounts", "journal", "statement", "tie-out")


def use_the_portal(server):
    """Leaves changes in the states that a later release will meet."""
    from balances.models import Balance
    from balances.selectors import EDITABLE
    from finance_portal.users.models import User
    from tests.support import actions, proposals

    operator, approver = (User.objects.get(username=name) for name in ("operator", "approver"))
    first, second, *_ = Balance.objects.filter(EDITABLE, standing="active", deposited__gt=0)
    actions.make(operator, actions.funds(first, "125", memo="Café “launch”"))
    actions.make(operator, proposals.edit(first, po_number="PO-1"))
    actions.make(operator, proposals.fees(first.account, demand_managed_rate="0.07"))
    actions.approve(approver, actions.submit(operator, actions.funds(first, 20_000)))
    actions.work()
    server.world.change_funds(second.pk, Decimal(40))
    actions.refresh()
    actions.submit(operator, actions.funds(first, 30_000))
    actions.submit(
        approver, actions.funds(first, 5, effective_on=first.account.today() + timedelta(days=30))
    )
    server.faults.add("add_funds", sandbox.Fault.ERROR_500)
    actions.make(approver, actions.funds(second, 7))


def connect_other_systems():
    """Leaves a used idempotency key, and a webhook's delivery that has not been tried."""
    from django.test import Client

    from balances.models import Balance
    from balances.selectors import EDITABLE
    from finance_portal.runtime import sample
    from finance_portal.users.models import User
    from finance_portal.webhooks import services as webhooks

    sample.provide_token()
    *_, balance = Balance.objects.filter(EDITABLE, standing="active", deposited__gt=0)
    reply = Client(SERVER_NAME="localhost").post(
        f"/api/v1/balances/{balance.pk}/funds",
        {"amount": "11.11", "memo": "Payment 4711"},
        content_type="application/json",
        headers={"Authorization": f"Bearer {sample.TOKEN}", "Idempotency-Key": "payment-4711"},
    )
    assert reply.status_code == 200, reply.content
    admin = User.objects.get(username="admin")
    endpoint, _ = webhooks.add(
        actor=admin, name="Ledger", url="http://127.0.0.1:9/hook", types=["month.closed"]
    )
    webhooks.send_test(actor=admin, endpoint=endpoint)


def describe():
    from balances.statements.models import Closing
    from finance_portal.audit import chain
    from finance_portal.exports.services import export

    month = f"{Closing.objects.earliest('pk').month:%Y-%m}"
    exports = {
        name: json.loads(
            b"".join(export(actor=None, name=name, file_format="json", query={"month": month}))
        )
        for name in (*LISTS, *BY_MONTH)
    }
    return {"keys": KEYS, "hash": chain.head().hash, "month": month, "exports": exports}


def drop_text_indexes(database):
    """A dump cannot hold them, and `migrate` makes them again."""
    for table in ("balances_balance", "balances_campaign"):
        index = f"{table}_trigrams"
        database.executescript(
            f"DROP TRIGGER {index}_insert; DROP TRIGGER {index}_update; DROP TABLE {index}"
        )


def main(version):
    names.keep(version)
    world = sandbox.sample_world(accounts=3)
    with (
        sandbox.SandboxServer(world) as server,
        harness.portal(criteo_url=server.url, **KEYS) as folder,
    ):
        from finance_portal.runtime import sample

        sandbox.save_world(world, sample.state_file())
        sample.load()
        connect_other_systems()
        use_the_portal(server)
        (HERE / f"{version}.json").write_text(json.dumps(describe(), indent=1) + "\n")
        with closing(sqlite3.connect(folder / "portal.sqlite3")) as database:
            drop_text_indexes(database)
            (HERE / f"{version}.sql").write_text("\n".join(database.iterdump()) + "\n")


if __name__ == "__main__":
    main(sys.argv[1])
