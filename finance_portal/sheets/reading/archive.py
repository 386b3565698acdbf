"""The ZIP of XML parts that XLSX and ODS both are, unpacked within bounds."""

import re
from collections.abc import Iterator
from io import BytesIO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.limits import (
    MAX_INFLATED_BYTES,
    MAX_UNPACKED_BYTES,
    MAX_XML_TAGS,
    Allowance,
)
from finance_portal.sheets.reading.sheet import BROKEN, ENCRYPTED, reporting_damage

_ENCRYPTED_FLAG = 0x1
_CHUNK_BYTES = 1024 * 1024
# A numbered row whose cells have a format at most. A sheet may have a million of them.
_EMPTY_ROW = re.compile(
    rb'<row r="[^<>]*+(?:(?<=/)>|>(?:<c [^<>]*+(?:(?<=/)>|></c>))*+</row>)',
)


class Archive:
    def __init__(self, data: bytes) -> None:
        with reporting_damage():
            self._zip = ZipFile(BytesIO(data))
        self._parts = {_fold(info.filename): info for info in self._zip.infolist()}
        self._bytes = Allowance(MAX_UNPACKED_BYTES)
        self._tags = Allowance(MAX_XML_TAGS, f"has more than {MAX_XML_TAGS:,} XML tags")
        self._inflated = Allowance(
            MAX_INFLATED_BYTES, f"holds more than {MAX_INFLATED_BYTES >> 20} MB once unpacked"
        )

    def __contains__(self, path: str) -> bool:
        return _fold(path) in self._parts

    def elements(self, path: str, *names: str) -> Iterator[Element]:
        """Each element with one of these local names, emptied once the caller moves on."""
        for _, element in iterparse(BytesIO(self._read(path))):  # noqa: S314 - entities are refused
            if local_name(element) in names:
                yield element
                element.clear()

    def _read(self, path: str) -> bytes:
        info = self._parts[_fold(path)]
        if info.flag_bits & _ENCRYPTED_FLAG:
            raise SheetError(ENCRYPTED)
        # Other methods, and a read without a size, would inflate past a false declared size.
        if info.compress_type not in {ZIP_STORED, ZIP_DEFLATED}:
            raise SheetError(BROKEN)
        self._inflated.spend(info.file_size)
        pieces, rest = [], b""
        with self._zip.open(info) as part:
            while chunk := part.read(_CHUNK_BYTES):
                # A row that the chunk's end cuts in two waits for its other half.
                whole, end, cut = (rest + chunk).rpartition(b"</row>")
                piece, rest = (whole + end, cut) if end else (cut, b"")
                pieces.append(_EMPTY_ROW.sub(b"", piece))
                self._bytes.spend(len(pieces[-1]))
        self._bytes.spend(len(rest))
        xml = b"".join([*pieces, rest])
        self._tags.spend(xml.count(b"<"))
        # Entities expand without bound, and no spreadsheet declares any. UTF-16 pads with zeros.
        if b"<!ENTITY" in xml.replace(b"\0", b""):
            raise SheetError(BROKEN)
        return xml


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _fold(path: str) -> str:
    return path.replace("\\", "/").lstrip("/").lower()
