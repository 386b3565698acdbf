"""The `restore` command, as a process, over a database that has closed a month since the backup."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime

import pytest
import time_machine

from finance_portal.runtime.recovery.backup import back_up
from tests.runtime.installs import Install
from tests.runtime.test_recovery import embedded
from tests.statements.books import Books, close
from tests.support.database import run_sql


@embedded
@pytest.mark.parametrize("recovers", [True, False])
def test_it_recovers_the_books_unless_told_not_to(world, approver, tmp_path, recovers):
    # In the past, since the command runs by the real clock.
    with time_machine.travel(datetime(2025, 1, 10, 12, tzinfo=UTC)) as traveller:
        books = Books(world, traveller)
        spring = books.add("Spring", 1000)
        books.read()
        file = back_up(to=tmp_path)
        world.spend(spring.id, 100)
        books.read("2025-02-01 05:02")
        close(approver, spring.created_at.date().replace(day=1))
    portal = Install(tmp_path / "portal")
    portal.data.mkdir()
    run_sql(f"VACUUM INTO '{portal.data / 'portal.sqlite3'}'")

    def postings():
        with closing(sqlite3.connect(portal.data / "portal.sqlite3")) as database:
            return [row[1:] for row in database.execute("SELECT * FROM statements_posting")]

    before = postings()
    report = portal.run("restore", file, *([] if recovers else ["--recover-nothing"]))

    assert len(before) == 2
    assert postings() == (before if recovers else [])
    assert ("Recovered the closing of January 2025" in report) == recovers
    assert ("Lost: the closing of January 2025" in report) != recovers
