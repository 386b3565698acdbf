import os
from pathlib import Path
from tempfile import TemporaryDirectory

from django.conf import settings
from django.utils import timezone

from finance_portal.audit import log
from finance_portal.core.commands import migrations_are_due
from finance_portal.core.errors import PortalError

from . import archive, sqlite_file


def back_up(*, to: Path) -> Path:
    """`to` is a new file, or a folder to make one in. Returns the file."""
    database = sqlite_file.in_use(instead="use pg_dump")
    if not sqlite_file.first_row(database, "SELECT 1 FROM django_migrations"):
        raise PortalError(f"There is no portal database at {database}. Check PORTAL_DATA_DIR.")
    # Before the snapshot, so that whatever the backup lacks happened after this time.
    taken_at = timezone.now()
    target = to / f"portal-{taken_at:%Y%m%dT%H%M%SZ}.zip" if to.is_dir() else to
    if target.exists():
        raise PortalError(f"{target} exists already. Choose another name.")
    if not target.parent.is_dir():
        raise PortalError(f"There is no folder {target.parent}.")
    keys = archive.Keys(
        PORTAL_SECRET_KEY=settings.SECRET_KEY,
        PORTAL_AUDIT_KEY=settings.PORTAL_AUDIT_KEY,
        PORTAL_ENCRYPTION_KEY=settings.PORTAL_ENCRYPTION_KEY,
    )
    with TemporaryDirectory(dir=target.parent, prefix=".backup-") as folder:
        copy, draft = Path(folder, archive.DATABASE), Path(folder, "draft.zip")
        sqlite_file.snapshot(database, copy)
        archive.pack(draft, archive.Manifest(taken_at=taken_at, keys=keys), copy)
        with draft.open("rb") as written:
            os.fsync(written.fileno())
        draft.rename(target)
    # A backup taken just before an upgrade's migrations must work too.
    if not migrations_are_due():
        log.record("backup.taken", actor=None, subject=target.name)
    return target
