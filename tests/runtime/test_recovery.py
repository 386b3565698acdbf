"""Backups of this test's own database, restored into another install."""

import os
import sqlite3
import stat
import subprocess
from contextlib import closing
from decimal import Decimal
from zipfile import ZipFile

import pytest
from django.core.management import CommandError, call_command

from balances.topups.models import TopUp
from balances.topups.running import run_rules
from finance_portal.audit import log
from finance_portal.changes.claims import Claim
from finance_portal.changes.models import ApprovalRule
from finance_portal.connection.models import Connection
from finance_portal.core.db import writing
from finance_portal.runtime.recovery.backup import back_up
from tests.runtime.installs import connected
from tests.support.actions import approve, funds, in_parallel, our_writes, refresh, submit, work
from tests.support.database import child_environment, run_sql
from tests.topups.rules import set_rule

ON_POSTGRES = bool(os.environ.get("TEST_DATABASE_URL"))
embedded = pytest.mark.skipif(ON_POSTGRES, reason="It is about the embedded database.")
postgres = pytest.mark.skipif(not ON_POSTGRES, reason="It needs PostgreSQL: set TEST_DATABASE_URL.")

ROUND_OF_WORK = """
from finance_portal.changes import sending, settling, sweeping
for _ in range(2):
    sweeping.sweep(); settling.settle_now(); sending.send_due()
"""


@pytest.fixture
def restore_later(request, install, tmp_path, sandbox, settings):
    """Takes a backup now, and returns a function that restores it elsewhere."""
    environment = connected(settings) | {"PORTAL_SETTLE_SECONDS": "0.001"}

    def with_backup():
        file, portal = back_up(to=tmp_path), install(**environment)
        return lambda: (portal, portal.run("restore", file))

    def with_pg_dump():
        file, target = tmp_path / "portal.dump", request.getfixturevalue("empty_postgres")
        source = child_environment()["DATABASE_URL"]
        subprocess.run(["pg_dump", "--format=custom", "--file", file, source], check=True)
        subprocess.run(["pg_restore", "--no-owner", "--dbname", target, file], check=True)
        keys = {"PORTAL_AUDIT_KEY": settings.PORTAL_AUDIT_KEY}
        portal = install(DATABASE_URL=target, **keys, **environment)
        return lambda: (portal, portal.run("after_restore"))

    return with_pg_dump if ON_POSTGRES else with_backup


def test_nothing_that_was_open_in_the_backup_is_sent_again(
    shop, world, operator, approver, restore_later
):
    ApprovalRule.objects.create(currency="USD", threshold=Decimal(100), approvers=1)
    claimed = submit(operator, funds(shop.second, 10))
    Claim.take(claimed)
    queued = submit(operator, funds(shop.balance, 20))
    behind_it = submit(operator, funds(shop.balance, 20))
    approved_since = submit(operator, funds(shop.balance, 500))
    never_approved = submit(operator, funds(shop.balance, 600))
    restore = restore_later()
    work()
    approve(approver, approved_since)
    work()
    assert len(our_writes(world)) == 3

    portal, report = restore()
    assert "5 open changes will be settled" in report
    assert "audit log is intact" in report
    portal.run("shell", "--command", ROUND_OF_WORK)

    assert len(our_writes(world)) == 3
    states = {row["reference"]: row["state"] for row in portal.export("changes")}
    batches = (queued, behind_it, approved_since, claimed, never_approved)
    assert [states[batch.changes.get().reference] for batch in batches] == [
        *["applied"] * 3,
        *["not_applied"] * 2,
    ]
    assert "backup.restored" in str(portal.export("audit"))
    portal.run("verify_audit")


@pytest.mark.parametrize(("made_safe", "top_ups"), [(True, 0), (False, 1)])
def test_a_rule_does_not_repeat_a_top_up_made_since_the_backup(
    shop, world, operator, made_safe, top_ups
):
    set_rule(operator, shop.second, below_amount=520, amount=40)
    # This database is now as a restore leaves it: Criteo has a deposit that it never saw.
    world.change_funds(shop.second.id, 40)
    if made_safe:
        call_command("after_restore")
    run_rules()
    refresh()
    run_rules()
    assert TopUp.objects.count() == top_ups


@embedded
def test_a_backup_during_writes_is_whole_and_private(db, tmp_path):
    def write_pairs():
        for _ in range(150):
            with writing():
                log.record("test.first", actor=None)
                log.record("test.second", actor=None)

    files = [tmp_path / f"{number}.zip" for number in range(3)]
    assert in_parallel(write_pairs, lambda: [back_up(to=file) for file in files]) == [None, files]
    for file in files:
        assert stat.S_IMODE(file.stat().st_mode) == 0o600
        with closing(sqlite3.connect(ZipFile(file).extract("portal.sqlite3", tmp_path))) as copy:
            counts = dict(copy.execute("SELECT action, count(*) FROM audit_entry GROUP BY action"))
        assert counts.get("test.first") == counts.get("test.second")
    with pytest.raises(CommandError, match="exists already"):
        call_command("backup", files[0])


@embedded
def test_a_restore_keeps_what_it_replaces(shop, install, tmp_path):
    file, portal = back_up(to=tmp_path), install()
    portal.run("restore", file)
    portal.run("adduser", "late", "--role", "viewer", "--password-stdin", stdin="a long password")
    kept = portal.run("restore", file).split()[-1]
    entries = str(portal.export("audit"))
    assert "late" not in entries
    assert "The log that it replaced ended with entry" in entries
    assert "late" in portal.run("export", "audit", PORTAL_DATA_DIR=kept)
    portal.run("verify_audit", PORTAL_DATA_DIR=kept)

    (portal.data / "portal.sqlite3").write_bytes(b"A disk fault" * 500)
    portal.run("restore", file)
    portal.run("verify_audit")


@embedded
def test_a_refused_restore_changes_nothing(shop, install, tmp_path):
    portal, good = install(), back_up(to=tmp_path / "good.zip")
    portal.run("restore", good)
    database = portal.data / "portal.sqlite3"

    def contents():
        with closing(sqlite3.connect(database)) as reader:
            return list(reader.iterdump()), (portal.data / "keys.json").read_text()

    before = contents()
    (cut := tmp_path / "cut.zip").write_bytes(good.read_bytes()[:-200])
    assert "is damaged" in portal.fails("restore", cut)
    assert "No such file" in portal.fails("restore", "absent.zip")
    assert "PORTAL_AUDIT_KEY is not" in portal.fails("restore", good, PORTAL_AUDIT_KEY="another")

    with closing(sqlite3.connect(database)) as other_process:
        other_process.execute("PRAGMA journal_mode=WAL")
        other_process.execute("SELECT * FROM audit_entry").fetchall()
        assert "Another process is using" in portal.fails("restore", good)

    run_sql("INSERT INTO django_migrations (app, name, applied) VALUES ('audit', '9_next', '')")
    newer = back_up(to=tmp_path / "newer.zip")
    run_sql("DELETE FROM django_migrations WHERE name = '9_next'")
    assert "newer version" in portal.fails("restore", newer)

    Connection.objects.update(source="criteo")
    live = back_up(to=tmp_path / "live.zip")
    assert "mirrors Criteo, but this data folder mirrors the sandbox" in portal.fails(
        "restore", live
    )
    assert contents() == before


@postgres
@pytest.mark.parametrize(("command", "tool"), [("backup", "pg_dump"), ("restore", "pg_restore")])
def test_postgresql_is_sent_to_its_own_tools(db, command, tool):
    with pytest.raises(CommandError, match=tool):
        call_command(command, "portal.zip")


@pytest.mark.parametrize("moment", ["yesterday", "2026-01-31T02:00", "2999-01-31T02:00Z"])
def test_a_doubtful_backup_time_is_refused(db, moment):
    with pytest.raises(CommandError, match="time"):
        call_command("after_restore", taken_at=moment)
