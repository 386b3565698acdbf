"""A database of each release opens whole today. These files are never edited; `make` adds one."""

import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from tests.releases.make import BY_MONTH

HERE = Path(__file__).resolve().parent


@pytest.mark.parametrize("version", sorted(path.stem for path in HERE.glob("*.sql")))
def test_it_migrates_verifies_and_exports_the_same(version, tmp_path):
    then = json.loads((HERE / f"{version}.json").read_text())
    with closing(sqlite3.connect(tmp_path / "portal.sqlite3")) as database:
        database.executescript((HERE / f"{version}.sql").read_text())
    environment = os.environ | then["keys"] | {"PORTAL_DATA_DIR": str(tmp_path), "DATABASE_URL": ""}
    environment["DJANGO_SETTINGS_MODULE"] = "finance_portal.settings"

    def run(*arguments):
        command = [sys.executable, HERE.parent.parent / "manage.py", *arguments]
        done = subprocess.run(
            command, env=environment, cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    run("migrate")

    assert "intact" in run("verify_audit", "--hash", then["hash"])
    for name, rows in then["exports"].items():
        month = ["--month", then["month"]] if name in BY_MONTH else []
        now = json.loads(run("export", name, "--format", "json", *month))
        assert rows, name
        assert [{key: row[key] for key in rows[0]} for row in now] == rows, name
