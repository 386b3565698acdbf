"""Puts a backup in place of the embedded database.

The backup is made safe in a folder of its own and only then moved in, so that no crash can
leave a database whose waiting changes would be sent a second time.
"""

import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from urllib.parse import quote

from django.conf import settings
from django.db import connection
from django.utils import timezone

from finance_portal.connection.models import Source
from finance_portal.core.errors import PortalError
from finance_portal.runtime.processes import PYTHON, sole_user_of_data_folder
from finance_portal.settings.environment import text

from . import archive, consents, sqlite_file


@dataclass(frozen=True)
class Restored:
    report: str
    # A data folder with what was there before.
    kept: Path | None


def restore(*, backup: Path, recover: bool = True) -> Restored:
    """With `recover`, the books keep what the present database has added since the backup."""
    database = sqlite_file.in_use(instead="use pg_restore and then: finance-portal after_restore")
    connection.close()
    with (
        sole_user_of_data_folder(),
        TemporaryDirectory(dir=database.parent, prefix=".restore-") as folder,
    ):
        staged = Path(folder, archive.DATABASE)
        manifest = archive.unpack(backup, staged)
        sqlite_file.require_sound(staged)
        sqlite_file.require_closed(database)
        _require_same_source(staged, database)
        _require_same_keys(manifest.keys)
        report = _make_safe(staged, manifest, replacing=database, recover=recover)
        consents.carry_over(database, staged, key=manifest.keys.PORTAL_ENCRYPTION_KEY)
        for each in (staged, database):
            sqlite_file.require_closed(each)
        return Restored(report, _swap(staged, database, manifest.keys))


def _require_same_source(staged: Path, database: Path) -> None:
    query = "SELECT source FROM connection_connection"
    theirs, ours = (sqlite_file.first_row(each, query) for each in (staged, database))
    if theirs and ours and theirs != ours:
        raise PortalError(
            f"The backup mirrors {Source(str(theirs[0])).label}, but this data folder mirrors "
            f"{Source(str(ours[0])).label}. Restore it into another PORTAL_DATA_DIR."
        )


def _require_same_keys(keys: archive.Keys) -> None:
    """A key in the environment outranks the restored one."""
    for name, value in keys.model_dump(exclude={"PORTAL_SECRET_KEY"}).items():
        if text(name, value) != value:
            raise PortalError(
                f"{name} is not the backup's key. Unset it, or set it to the one in the "
                f"backup's {archive.MANIFEST}. Nothing was changed."
            )


def _make_safe(staged: Path, manifest: archive.Manifest, *, replacing: Path, recover: bool) -> str:
    """In a new process, whose settings hold the backup's keys."""
    command = [*PYTHON, "finance_portal", "after_restore"]
    command += ["--taken-at", manifest.taken_at.isoformat()]
    if replacing.exists():
        command += ["--replaced", str(replacing)]
    if not recover:
        command += ["--recover-nothing"]
    query = "SELECT number, hash FROM audit_entry ORDER BY number DESC"
    if head := sqlite_file.first_row(replacing, query):
        command += ["--note", f"The log that it replaced ended with entry {head[0]}: {head[1]}."]
    environment = {
        **os.environ,
        **manifest.keys.model_dump(),
        "DATABASE_URL": f"sqlite:///{quote(str(staged))}",
        "PORTAL_DEMO": "",
        "PORTAL_PRODUCTION": "off",
    }
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode:
        cause = done.stderr.strip().rpartition("\n")[2].removeprefix("CommandError: ")
        raise PortalError(f"The backup cannot be used, and nothing was changed. {cause}")
    return done.stdout.strip()


def _swap(staged: Path, database: Path, keys: archive.Keys) -> Path | None:
    keys_file, kept = settings.PORTAL_DATA_DIR / "keys.json", None
    if present := sqlite_file.with_journals(database):
        prefix = f"before-restore-{timezone.now():%Y%m%dT%H%M%SZ}-"
        kept = Path(mkdtemp(dir=settings.PORTAL_DATA_DIR, prefix=prefix))
        if keys_file.exists():
            shutil.copy(keys_file, kept)
        for path in present:
            shutil.move(path, kept / path.name.replace(database.name, archive.DATABASE))
    if not settings.PORTAL_PRODUCTION:
        _write_keys(keys_file, keys)
    staged.rename(database)
    return kept


def _write_keys(keys_file: Path, keys: archive.Keys) -> None:
    draft = keys_file.with_suffix(".draft")
    draft.touch(mode=0o600)
    with draft.open("w") as file:
        file.write(keys.model_dump_json(indent=2))
        file.flush()
        os.fsync(file.fileno())
    draft.replace(keys_file)
