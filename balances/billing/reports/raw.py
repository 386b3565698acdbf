"""A report's file, byte for byte. It is kept in the database, so that every host has it."""

import hashlib
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from tempfile import TemporaryFile
from typing import IO

from finance_portal.core.db import writing

from ..models import Piece, Report
from .columns import Unreadable

MOST_MEGABYTES = 250
MOST_BYTES = MOST_MEGABYTES * 2**20
TOO_LARGE = f"The file is larger than {MOST_MEGABYTES} MB, the most that a report can have."
_PIECE = 2**20


def measure(file: IO[bytes]) -> tuple[int, str]:
    """Its size and SHA-256."""
    if (size := file.seek(0, 2)) > MOST_BYTES:
        raise Unreadable(TOO_LARGE)
    digest = hashlib.sha256()
    for block in _blocks(file):
        digest.update(block)
    return size, digest.hexdigest()


def keep(report: Report, file: IO[bytes]) -> None:
    for block in _blocks(file):
        content = zlib.compress(block, level=1)
        with writing():
            Piece.objects.create(report=report, content=content)


def blocks(report: Report) -> Iterator[bytes]:
    for key in list(report.pieces.order_by("pk").values_list("pk", flat=True)):
        yield zlib.decompress(Piece.objects.get(pk=key).content)


@contextmanager
def opened(report: Report) -> Iterator[IO[bytes]]:
    with TemporaryFile() as file:
        file.writelines(blocks(report))
        if measure(file) != (report.size, report.sha256):
            raise Unreadable("The stored file does not match its hash. Get the report again.")
        yield file


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    return iter(partial(file.read, _PIECE), b"")
