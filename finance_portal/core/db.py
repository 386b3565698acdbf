from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

_WRITE_LOCK = 0x506F7274616C


@contextmanager
def writing() -> Iterator[None]:
    """A transaction that no other `writing()` overlaps, on any host.

    SQLite's immediate transactions work this way; an advisory lock gives PostgreSQL the same
    rule. The audit chain needs one writer anyway, and Criteo's limit keeps writes few. So
    whatever is read inside stays true until the commit. Never call the network inside.
    """
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_WRITE_LOCK])
        yield
