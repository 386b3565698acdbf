"""Criteo may have replaced the refresh token since the backup, so the present one is kept."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from finance_portal.core.crypto import CannotDecrypt, decrypt, encrypt


def carry_over(present: Path, restored: Path, *, key: str) -> None:
    """What cannot be read is left out: at worst, an admin connects again."""
    if not present.exists():
        return
    with (
        suppress(sqlite3.DatabaseError, CannotDecrypt),
        closing(sqlite3.connect(present)) as source,
        closing(sqlite3.connect(restored)) as target,
        target,
    ):
        rows = source.execute(
            "SELECT application, granted_by, granted_at, lapsed_at, refresh_token "
            "FROM connection_consent"
        )
        target.executemany(
            "REPLACE INTO connection_consent "
            "(application, granted_by, granted_at, lapsed_at, refresh_token) "
            "VALUES (?, ?, ?, ?, ?)",
            [(*rest, encrypt(decrypt(token), key=key)) for *rest, token in rows],
        )
