"""Writing entries in a layout. An entry is any rows that must stay together, in one currency."""

import codecs
import csv
import hashlib
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from finance_portal.core.errors import PortalError

from .columns import Column
from .models import DELIMITERS, ENCODINGS, Layout

CHUNK = 64 * 1024

Rows = Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class File:
    """One CSV file, or a ZIP archive of several. Closing `content` deletes it."""

    name: str
    content: IO[bytes]
    parts: int
    rows: int
    sha256: str

    def chunks(self) -> Iterator[bytes]:
        with self.content:
            yield from iter(partial(self.content.read, CHUNK), b"")


class _Part:
    def __init__(self, path: Path, layout: Layout) -> None:
        self.path, self.rows, self._layout = path, 0, layout
        self._encoder = codecs.getincrementalencoder(layout.encoding)()
        self._file = path.open("wb")

    def write(self, rows: Sequence[Sequence[str]]) -> None:
        text = io.StringIO()
        csv.writer(text, delimiter=DELIMITERS[self._layout.delimiter]).writerows(rows)
        try:
            self._file.write(self._encoder.encode(text.getvalue()))
        except UnicodeEncodeError as error:
            letter = error.object[error.start]
            cell = next(cell for row in rows for cell in row if letter in cell)
            raise PortalError(
                f"{ENCODINGS[self._layout.encoding]} has no “{letter}”, as in “{cell}”. "
                f"An admin can give the layout {self._layout} another encoding."
            ) from error
        self.rows += len(rows)

    def close(self) -> None:
        self._file.close()


def write(
    layout: Layout, columns: Sequence[Column], entries: Iterable[Rows], *, stem: str, zipped: bool
) -> File:
    """`zipped` makes an archive even of one file."""
    with TemporaryDirectory() as folder:
        parts: dict[tuple[str, str], list[_Part]] = {}
        rows = 0
        try:
            for entry in entries:
                currency = entry[0]["currency"] if layout.per_currency else ""
                side = "credits" if layout.credits_apart and entry[0]["amount"] < 0 else ""
                its = parts.setdefault((currency, side), [])
                part = _part_for(entry, its, layout, columns, folder)
                part.write([[column.cell(row, layout) for column in columns] for row in entry])
                rows += len(entry)
        finally:
            for its in parts.values():
                for part in its:
                    part.close()
        named = {
            "-".join(filter(None, [stem, *group, f"part{number:03}" * (len(its) > 1)])): part.path
            for group, its in sorted(parts.items())
            for number, part in enumerate(its, 1)
        }
        return _pack(named, rows, stem, zipped=zipped)


def _part_for(
    entry: Rows, parts: list[_Part], layout: Layout, columns: Sequence[Column], folder: str
) -> _Part:
    most = layout.most_rows
    if most and len(entry) + layout.has_header > most:
        raise PortalError(
            f"An entry has {len(entry):,} rows, and a file in the layout {layout} has room for "
            f"{most - layout.has_header:,}. An admin can raise that"
            f"{', or switch off the summary' if layout.summary else ''}."
        )
    if not parts or (most and parts[-1].rows + len(entry) > most):
        if parts:
            parts[-1].close()
        parts.append(_Part(Path(folder, f"{id(parts)}-{len(parts)}"), layout))
        if layout.has_header:
            parts[-1].write([[column.header for column in columns]])
    return parts[-1]


def _pack(named: Mapping[str, Path], rows: int, stem: str, *, zipped: bool) -> File:
    content = TemporaryFile()  # noqa: SIM115  The caller closes it.
    if zipped or len(named) != 1:
        name = f"{stem}.zip"
        with ZipFile(content, "w", ZIP_DEFLATED) as archive:
            for part, path in named.items():
                archive.write(path, f"{part}.csv")
    else:
        ((part, path),) = named.items()
        name = f"{part}.csv"
        with path.open("rb") as only:
            copyfileobj(only, content)
    content.seek(0)
    digest = hashlib.file_digest(content, "sha256").hexdigest()
    content.seek(0)
    return File(name, content, len(named), rows, digest)
