"""Excel's XML workbooks.

The cells are read straight from the XML, because an upload must tell an empty cell from `#REF!`
or a formula without a result, and 100% from 1, and must stop unpacking at a limit.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from xml.etree.ElementTree import Element

from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.archive import Archive, local_name
from finance_portal.sheets.reading.numeric import (
    EPOCH_1900,
    EPOCH_1904,
    Shown,
    numeric_cell,
    shown_as,
)
from finance_portal.sheets.reading.sheet import (
    BROKEN,
    NOT_CALCULATED,
    Line,
    Sheet,
    error_cell,
    reporting_damage,
)

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_COLUMN_LETTERS = re.compile(r"[A-Z]{1,3}")


def read_xlsx(archive: Archive) -> Iterator[Sheet]:
    with reporting_damage():
        paths = _related(archive, "")["officeDocument"]
        yield from _Workbook(archive, next(iter(paths.values()))).sheets()


class _Workbook:
    def __init__(self, archive: Archive, path: str) -> None:
        self._archive = archive
        self._epoch = EPOCH_1900
        self._sheets: list[tuple[str, str]] = []

        related = _related(archive, path)
        worksheets = related["worksheet"]
        for element in archive.elements(path, "workbookPr", "sheet"):
            if element.get("date1904") in {"1", "true"}:
                self._epoch = EPOCH_1904
            for name, value in element.items():
                if name.endswith("}id") and value in worksheets:
                    self._sheets.append((element.attrib["name"], worksheets[value]))
        self._strings = [
            _string(item)
            for part in related.get("sharedStrings", {}).values()
            for item in archive.elements(part, "si")
        ]
        self._styles = {
            str(index): shown
            for part in related.get("styles", {}).values()
            for index, shown in enumerate(_styles(archive, part))
        }

    def sheets(self) -> Iterator[Sheet]:
        return (Sheet(name, self._lines(path)) for name, path in self._sheets)

    def _lines(self, path: str) -> Iterator[Line]:
        number = 0
        with reporting_damage():
            for row in self._archive.elements(path, "row"):
                number = int(row.get("r", number + 1))
                cells: dict[int, Cell] = {}
                position = -1
                for cell in row:
                    reference = cell.get("r", "").rstrip("0123456789")
                    position = _position(reference) if reference else position + 1
                    if len(cell):
                        cells[position] = self._value(cell)
                yield Line(number, cells)

    def _value(self, cell: Element) -> Cell:
        parts = {local_name(part): part for part in cell}
        if "is" in parts:
            return _string(parts["is"])
        kind = cell.get("t", "n")
        text = parts["v"].text if "v" in parts else None
        if not text:
            is_empty_result = kind == "str" and "v" in parts
            return NOT_CALCULATED if "f" in parts and not is_empty_result else None
        match kind:
            case "n":
                shown = self._styles.get(cell.get("s", "0"), Shown.NUMBER)
                return numeric_cell(float(text), shown, self._epoch)
            case "s":
                return self._strings[int(text)]
            case "b":
                return text in {"1", "true"}
            case "e":
                return error_cell(text)
            case "d" if "-" in text:
                return datetime.fromisoformat(text)
            case _:
                return _unescape(text)


def _related(archive: Archive, path: str) -> dict[str, dict[str, str]]:
    """The paths of the parts that a part refers to, by their type and then by ID."""
    folder, name = posixpath.split(path)
    related: dict[str, dict[str, str]] = {}
    for link in archive.elements(f"{folder}/_rels/{name}.rels", "Relationship"):
        paths = related.setdefault(posixpath.basename(link.attrib["Type"]), {})
        paths[link.attrib["Id"]] = posixpath.normpath(posixpath.join(folder, link.attrib["Target"]))
    return related


def _styles(archive: Archive, path: str) -> Iterator[Shown]:
    custom: dict[int, Shown] = {}
    for group in archive.elements(path, "numFmts", "cellXfs"):
        for element in group:
            format_id = int(element.get("numFmtId", 0))
            if local_name(element) == "numFmt":
                custom[format_id] = shown_as(format_id, element.get("formatCode"))
            else:
                yield custom.get(format_id) or shown_as(format_id, None)


def _string(item: Element) -> str:
    """Join the runs of a string, leaving out the phonetic guides that Japanese Excel adds."""
    runs = (run for run in item if local_name(run) in {"t", "r"})
    texts = (node.text or "" for run in runs for node in run.iter() if local_name(node) == "t")
    return _unescape("".join(texts))


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


@lru_cache(maxsize=256)
def _position(letters: str) -> int:
    if not _COLUMN_LETTERS.fullmatch(letters):
        raise SheetError(BROKEN)
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
