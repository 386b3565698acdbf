"""Excel's XML workbooks.

The cells are read straight from the XML, because an upload must tell an empty cell from `#REF!`
or a formula without a result, and 100% from 1, and must stop unpacking at a limit.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.archive import Archive, local_name
from finance_portal.sheets.reading.numeric import EPOCH_1900, EPOCH_1904, PLAIN, Style
from finance_portal.sheets.reading.sheet import (
    BROKEN,
    NOT_CALCULATED,
    PARTLY_STRUCK,
    Area,
    Layout,
    Line,
    Sheet,
    error_cell,
    reporting_damage,
)

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_COLUMN_LETTERS = re.compile(r"[A-Z]{1,3}")
_AREA = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_TRUE = {"1", "true"}
# In points, and in characters.
_LEAST_SIZE = {"ht": 2, "width": 0.5}


def read_xlsx(archive: Archive) -> Iterator[Sheet]:
    with reporting_damage():
        paths = _related(archive, "")["officeDocument"]
        yield from _Workbook(archive, next(iter(paths.values()))).sheets()


class _Text(NamedTuple):
    text: str
    # Whether each run is struck through; None for one that has the cell's own font.
    strikes: frozenset[bool | None]


class _Workbook:
    def __init__(self, archive: Archive, path: str) -> None:
        self._archive = archive
        self._epoch = EPOCH_1900
        self._sheets: list[tuple[dict[str, str], str | None]] = []
        self._active = 0
        self._styles: dict[str, Style] = {}
        # The conditional formats that strike a cell through.
        self._striking: set[str] = set()

        related = _related(archive, path)
        worksheets = related["worksheet"]
        for element in archive.elements(path, "workbookPr", "workbookView", "sheet"):
            if element.get("date1904") in _TRUE:
                self._epoch = EPOCH_1904
            self._active = int(element.get("activeTab", self._active))
            for name, value in element.items():
                if name.endswith("}id"):
                    self._sheets.append((dict(element.attrib), worksheets.get(value)))
        self._strings = [
            _string(item)
            for part in related.get("sharedStrings", {}).values()
            for item in archive.elements(part, "si")
        ]
        for part in related.get("styles", {}).values():
            self._read_styles(part)

    def sheets(self) -> Iterator[Sheet]:
        for index, (about, path) in enumerate(self._sheets):
            if path:
                layout = Layout()
                yield Sheet(
                    about["name"],
                    self._lines(path, layout),
                    hidden=about.get("state", "visible") != "visible",
                    active=index == self._active,
                    layout=layout,
                )

    def _read_styles(self, path: str) -> None:
        codes: dict[int, str | None] = {}
        fonts: dict[str, bool] = {}
        for group in self._archive.elements(path, "numFmts", "fonts", "cellXfs", "dxfs"):
            for index, element in enumerate(group):
                format_id = int(element.get("numFmtId", 0))
                match local_name(element):
                    case "numFmt":
                        codes[format_id] = element.get("formatCode")
                    case "font":
                        fonts[str(index)] = _strikes(element)
                    case "dxf" if _strikes(element):
                        self._striking.add(str(index))
                    case "xf":
                        struck = fonts.get(element.get("fontId", "0"), False)
                        style = Style.of(format_id, codes.get(format_id), struck=struck)
                        self._styles[str(index)] = style

    def _lines(self, path: str, layout: Layout) -> Iterator[Line]:
        number = 0
        with reporting_damage():
            for element in self._archive.elements(path, "row", "col", "mergeCell", "cfRule"):
                match local_name(element):
                    case "row":
                        number = int(element.get("r", number + 1))
                        yield self._line(number, element)
                    case "col" if _is_hidden(element, "width"):
                        first, last = int(element.attrib["min"]), int(element.attrib["max"])
                        layout.hide(range(first - 1, last))
                    case "mergeCell" if area := _AREA.fullmatch(element.get("ref", "")):
                        left, right = _position(area[1]), _position(area[3])
                        layout.merged.append(Area(int(area[2]), left, int(area[4]), right))
                    case "cfRule" if element.get("dxfId") in self._striking:
                        layout.may_strike = True

    def _line(self, number: int, row: Element) -> Line:
        cells: dict[int, Cell] = {}
        struck = []
        position = -1
        for cell in row:
            reference = cell.get("r", "").rstrip("0123456789")
            position = _position(reference) if reference else position + 1
            if not len(cell):
                continue
            style = self._styles.get(cell.get("s", "0"), PLAIN)
            value, is_struck = self._value(cell, style), style.struck
            if isinstance(value, _Text):
                strikes = {style.struck if each is None else each for each in value.strikes}
                is_struck = strikes == {True}
                value = PARTLY_STRUCK if len(strikes) > 1 else style.text(value.text)
            cells[position] = value
            if is_struck and value is not None:
                struck.append(position)
        return Line(number, cells, hidden=_is_hidden(row, "ht"), struck=frozenset(struck))

    def _value(self, cell: Element, style: Style) -> Cell | _Text:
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
                return style.number(float(text), self._epoch)
            case "s":
                return self._strings[int(text)]
            case "b":
                return text in _TRUE
            case "e":
                return error_cell(text)
            case "d" if "-" in text:
                return datetime.fromisoformat(text)
            case _:
                return style.text(_unescape(text))


def _related(archive: Archive, path: str) -> dict[str, dict[str, str]]:
    """The paths of the parts that a part refers to, by their type and then by ID."""
    folder, name = posixpath.split(path)
    related: dict[str, dict[str, str]] = {}
    for link in archive.elements(f"{folder}/_rels/{name}.rels", "Relationship"):
        paths = related.setdefault(posixpath.basename(link.attrib["Type"]), {})
        paths[link.attrib["Id"]] = posixpath.normpath(posixpath.join(folder, link.attrib["Target"]))
    return related


def _is_hidden(element: Element, size: str) -> bool:
    """A row or a column that was dragged shut is as much out of view."""
    least = _LEAST_SIZE[size]
    return element.get("hidden") in _TRUE or float(element.get(size, least)) < least


def _strikes(font: Element) -> bool:
    return any(local_name(it) == "strike" and it.get("val", "1") in _TRUE for it in font.iter())


def _string(item: Element) -> _Text:
    """Join the runs of a string, leaving out the phonetic guides that Japanese Excel adds."""
    texts: list[str] = []
    strikes: set[bool | None] = set()
    for run in item:
        if local_name(run) in {"t", "r"}:
            texts.append("".join(it.text or "" for it in run.iter() if local_name(it) == "t"))
            if texts[-1].strip():
                has_font = any(local_name(part) == "rPr" for part in run)
                strikes.add(_strikes(run) if has_font else None)
    return _Text(_unescape("".join(texts)), frozenset(strikes))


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
