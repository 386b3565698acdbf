from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from . import formats

_WRITE_LOCK = 0x506F7274616C


@contextmanager
def writing() -> Iterator[None]:
    """A transaction that no other `writing()` overlaps, on any host.

    SQLite's immediate transactions work this way; an advisory lock gives PostgreSQL the same
    rule. The audit chain needs one writer anyway, and Criteo's limit keeps writes few. So
    whatever is read inside stays true until the commit. Never call the network inside.
    """
    # Even a panel that writes while its page is rendered stores nothing in its reader's format.
    with transaction.atomic(), formats.using(formats.STANDARD):
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_WRITE_LOCK])
        yield
