"""The ZIP of XML parts that XLSX and ODS both are, unpacked within bounds."""

from collections.abc import Iterator
from io import BytesIO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.limits import MAX_UNPACKED_BYTES, MAX_XML_TAGS, Allowance
from finance_portal.sheets.reading.sheet import BROKEN, ENCRYPTED, reporting_damage

_ENCRYPTED_FLAG = 0x1


class Archive:
    def __init__(self, data: bytes) -> None:
        with reporting_damage():
            self._zip = ZipFile(BytesIO(data))
        self._parts = {_fold(info.filename): info for info in self._zip.infolist()}
        self._bytes = Allowance(MAX_UNPACKED_BYTES)
        self._tags = Allowance(MAX_XML_TAGS)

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
        self._bytes.spend(info.file_size)
        with self._zip.open(info) as part:
            xml = part.read(info.file_size)
        self._tags.spend(xml.count(b"<"))
        # Entities expand without bound, and no spreadsheet declares any. UTF-16 pads with zeros.
        if b"<!ENTITY" in xml.replace(b"\0", b""):
            raise SheetError(BROKEN)
        return xml


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _fold(path: str) -> str:
    return path.replace("\\", "/").lstrip("/").lower()
