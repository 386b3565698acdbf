"""Months that release 1.0 closed export as they did, and what they missed is caught up."""

import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

from tests.statements.books import total

ROOT = Path(__file__).parents[2]
# As 1.0 closed a month when the portal had been down over its end.
OUTAGE = """
UPDATE statements_line SET spent = NULL, closing = NULL, end_spend = NULL, end_basis = 'none',
    end_read_at = NULL, left_on_ended = NULL, notes = '["no_end"]' WHERE name = 'Always-on search';
DELETE FROM statements_cutoff WHERE month = '2026-10-01'
    AND balance_id IN (SELECT balance_id FROM statements_line WHERE name = 'Always-on search');
"""
AFTER_UPGRADING = """
import json, time_machine
from datetime import date
from django.core.management import call_command
call_command("migrate", verbosity=0)
time_machine.travel(1797811200).start()
from balances.statements.models import LedgerAccount, TieOut
from finance_portal.accounts.models import Account
from finance_portal.users.models import User
from tests.statements.books import close, exported
LedgerAccount.objects.update(code="Edited")
Account.objects.update(name="Renamed")
from balances.statements import lines, month_end
gaps = month_end.gaps(lines.Statement(date(2026, 10, 1)), [], 0)
assert "terms" in [gap.remedy for gap in gaps]
close(User.objects.get(username="approver"), date(2026, 10, 1), accept=9)
assert all(each.ties for each in TieOut.objects.all())
months = (date(2026, 9, 1), date(2026, 10, 1))
print(json.dumps([exported(name, month) for name in ("journal", "statement") for month in months]))
"""


@pytest.mark.any_stores
def test_the_first_open_month_catches_up(tmp_path):
    then = json.loads((ROOT / "tests/releases/1.0.json").read_text())
    with closing(sqlite3.connect(tmp_path / "portal.sqlite3")) as database:
        database.executescript((ROOT / "tests/releases/1.0.sql").read_text() + OUTAGE)
    environment = os.environ | then["keys"] | {"PORTAL_DATA_DIR": str(tmp_path), "DATABASE_URL": ""}
    environment["DJANGO_SETTINGS_MODULE"] = "finance_portal.settings"
    command = [sys.executable, "-c", f"import django; django.setup()\n{AFTER_UPGRADING}"]
    done = subprocess.run(command, env=environment, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    september, october, _, statement = json.loads(done.stdout.splitlines()[-1])

    # Written by release 1.0's own `export journal`, from the same database.
    exported_then = json.loads(Path(__file__).with_name("journal-of-1.0.json").read_text())
    assert [{key: row[key] for key in exported_then[0]} for row in september] == exported_then

    def credited(purpose, key):
        rows = [r for r in september + october if (r["purpose"], r["balance_id"]) == (purpose, key)]
        return total(rows, "credit") - total(rows, "debit")

    true_spend = {row["balance_id"]: row["spent"] for row in then["exports"]["statement"]}
    assert {row["billed_by"] for row in statement} == {"Retailer", "Criteo", "Retailer budget"}
    for row in statement:
        key = row["balance_id"]
        assert credited("Advertisers' unspent funds", key) == total([row], "closing")
        assert credited("Media revenue", key) == Decimal(true_spend.get(key, 0)) + total(
            [row], "spent"
        )
    assert {"Opening", "Spend of earlier months"} <= {row["movement"] for row in october}
