"""OpenDocument spreadsheets, read straight from the XML for the same reasons as XLSX."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from xml.etree.ElementTree import Element

from finance_portal.sheets.cells import Cell, Figure, Percentage
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.archive import Archive, local_name
from finance_portal.sheets.reading.limits import (
    MAX_COLUMNS,
    MAX_ROWS,
    TOO_MANY_COLUMNS,
    TOO_MANY_ROWS,
    TooLarge,
)
from finance_portal.sheets.reading.sheet import (
    BROKEN,
    ENCRYPTED,
    NOT_CALCULATED,
    PARTLY_STRUCK,
    Area,
    Layout,
    Line,
    Sheet,
    error_cell,
    reporting_damage,
)

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_CONFIG = "{urn:oasis:names:tc:opendocument:xmlns:config:1.0}"
_LIBREOFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_MANIFEST = "META-INF/manifest.xml"
_SETTINGS = "settings.xml"
_MOST_SPACES = 32


def read_ods(archive: Archive) -> Iterator[Sheet]:
    with reporting_damage():
        if _MANIFEST in archive and list(archive.elements(_MANIFEST, "encryption-data")):
            raise SheetError(ENCRYPTED)
        styles, active = _Styles(), _active_sheet(archive)
        if "styles.xml" in archive:
            for style in archive.elements("styles.xml", "style"):
                styles.add(style)
        for element in archive.elements("content.xml", "style", "table"):
            if local_name(element) == "style":
                styles.add(element)
                continue
            name, table = element.get(f"{_TABLE}name", ""), _Table(element, styles)
            is_hidden = element.get(f"{_TABLE}style-name") in styles.hidden
            yield Sheet(
                name, table.lines(), hidden=is_hidden, active=name == active, layout=table.layout
            )


def _active_sheet(archive: Archive) -> str | None:
    for item in archive.elements(_SETTINGS, "config-item") if _SETTINGS in archive else ():
        if item.get(f"{_CONFIG}name") == "ActiveTable":
            return item.text
    return None


class _Styles:
    """The names of the styles that hide a sheet, and of those that strike text through or not."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.strikes: dict[str | None, bool] = {}

    def add(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name", "")
        if (parent := style.get(f"{_STYLE}parent-style-name")) in self.strikes:
            self.strikes[name] = self.strikes[parent]
        for properties in style:
            if properties.get(f"{_TABLE}display") == "false":
                self.hidden.add(name)
            # LibreOffice writes either of the two, or both.
            lines = {properties.get(f"{_STYLE}text-line-through-{it}") for it in ("style", "type")}
            if lines != {None}:
                self.strikes[name] = "none" not in lines
        if name in self.strikes:
            # A conditional format refers to a style by the name that users see.
            self.strikes[style.get(f"{_STYLE}display-name", name)] = self.strikes[name]

    def runs(self, element: Element, is_struck: bool) -> Iterator[bool]:
        """Whether each piece of a paragraph's text is struck through."""
        is_struck = self.strikes.get(element.get(f"{_TEXT}style-name"), is_struck)
        if any(text and text.strip() for text in (element.text, *(it.tail for it in element))):
            yield is_struck
        for child in element:
            yield from self.runs(child, is_struck)


class _Table:
    def __init__(self, table: Element, styles: _Styles) -> None:
        self._styles = styles
        # Taken now, since the table is emptied once the next one is parsed.
        self._rows = list(table.iter(f"{_TABLE}table-row"))
        self._struck_columns: list[range] = []
        self._has_strikes = any(styles.strikes.values())
        self.layout = Layout(
            may_strike=any(
                styles.strikes.get(rule.get(f"{_LIBREOFFICE}apply-style-name"))
                for rule in table.iter(f"{_LIBREOFFICE}condition")
            )
        )
        position = 0
        for column in table.iter(f"{_TABLE}table-column"):
            span = range(position, position := position + _repeats(column, "columns"))
            if _is_hidden(column):
                self.layout.hide(span)
            if styles.strikes.get(column.get(f"{_TABLE}default-cell-style-name")):
                self._struck_columns.append(span)

    def lines(self) -> Iterator[Line]:
        number = 1
        with reporting_damage():
            for row in self._rows:
                repeats, line = _repeats(row, "rows"), self._line(number, row)
                # Sheets end in a million repeats of an empty row, which must cost nothing.
                if line.cells:
                    if repeats > MAX_ROWS:
                        raise TooLarge(TOO_MANY_ROWS)
                    yield line
                    yield from (replace(line, number=number + more) for more in range(1, repeats))
                number += repeats

    def _line(self, number: int, row: Element) -> Line:
        cells: dict[int, Cell] = {}
        struck: list[int] = []
        position = 0
        for cell in row:
            end = position + _repeats(cell, "columns")
            # A merged cell covers others, and whatever they still hold is invisible.
            if local_name(cell) == "table-cell" and (value := _value(cell)) is not None:
                if end > MAX_COLUMNS:
                    raise TooLarge(TOO_MANY_COLUMNS)
                strikes = self._strikes(row, cell, position) if self._has_strikes else set()
                span = range(position, end)
                cells.update(dict.fromkeys(span, PARTLY_STRUCK if len(strikes) > 1 else value))
                struck += span if strikes == {True} else ()
                down, across = (_spanned(cell, what) - 1 for what in ("rows", "columns"))
                if down or across:
                    self.layout.merged.append(
                        Area(number, position, number + down, position + across)
                    )
            position = end
        return Line(number, cells, hidden=_is_hidden(row), struck=frozenset(struck))

    def _strikes(self, row: Element, cell: Element, position: int) -> set[bool]:
        style = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
        if style:
            is_struck = self._styles.strikes.get(style, False)
        else:
            is_struck = any(position in span for span in self._struck_columns)
        paragraphs = (part for part in cell if part.tag == f"{_TEXT}p")
        return {it for part in paragraphs for it in self._styles.runs(part, is_struck)} or {
            is_struck
        }


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _spanned(cell: Element, what: str) -> int:
    return max(1, int(cell.get(f"{_TABLE}number-{what}-spanned", 1)))


def _repeats(element: Element, what: str) -> int:
    repeats = int(element.get(f"{_TABLE}number-{what}-repeated", 1))
    if repeats < 1:
        raise SheetError(BROKEN)
    return repeats


def _value(cell: Element) -> Cell:
    if cell.get(f"{_LIBREOFFICE}value-type") == "error":
        return error_cell(_text(cell))
    match cell.get(f"{_OFFICE}value-type"):
        case "float" | "currency" if number := cell.get(f"{_OFFICE}value"):
            # The cell's text is what its format made of the number.
            shown = number if cell.find(f"{_TEXT}p") is None else _text(cell).strip()
            currency = cell.get(f"{_OFFICE}currency", "")
            is_plain = shown == number and not currency
            return float(number) if is_plain else Figure(float(number), shown, currency)
        case "percentage" if number := cell.get(f"{_OFFICE}value"):
            return Percentage(float(number))
        case "date":
            return datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
        case "boolean":
            return cell.get(f"{_OFFICE}boolean-value", "").lower() in {"true", "1"}
        case kind if kind != "string" and cell.get(f"{_TABLE}formula") and not len(cell):
            return NOT_CALCULATED
        case _:
            return cell.get(f"{_OFFICE}string-value") or _text(cell) or None


def _text(cell: Element) -> str:
    """The cell's own paragraphs; those of a comment lie one level deeper."""
    return "\n".join("".join(_pieces(part)) for part in cell if part.tag == f"{_TEXT}p")


def _pieces(element: Element) -> Iterator[str]:
    match local_name(element):
        case "s":
            yield " " * min(int(element.get(f"{_TEXT}c", 1)), _MOST_SPACES)
        case "tab":
            yield "\t"
        case "line-break":
            yield "\n"
    yield element.text or ""
    for child in element:
        yield from _pieces(child)
        yield child.tail or ""
