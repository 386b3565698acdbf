"""OpenDocument spreadsheets, read straight from the XML for the same reasons as XLSX."""

from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from finance_portal.sheets.cells import Cell, Percentage
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.archive import Archive, local_name
from finance_portal.sheets.reading.limits import MAX_COLUMNS, MAX_ROWS, TooLarge
from finance_portal.sheets.reading.sheet import (
    BROKEN,
    ENCRYPTED,
    NOT_CALCULATED,
    Line,
    Sheet,
    error_cell,
    reporting_damage,
)

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_LIBREOFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_MANIFEST = "META-INF/manifest.xml"
_MOST_SPACES = 32


def read_ods(archive: Archive) -> Iterator[Sheet]:
    with reporting_damage():
        if _MANIFEST in archive and list(archive.elements(_MANIFEST, "encryption-data")):
            raise SheetError(ENCRYPTED)
        for table in archive.elements("content.xml", "table"):
            yield Sheet(table.get(f"{_TABLE}name", ""), _lines(table))


def _lines(table: Element) -> Iterator[Line]:
    number = 1
    with reporting_damage():
        for row in table.iter(f"{_TABLE}table-row"):
            repeats = _repeats(row, "rows")
            # Sheets end in a million repeats of an empty row, which must cost nothing.
            if cells := _cells(row):
                if repeats > MAX_ROWS:
                    raise TooLarge("has too many rows")
                yield from (Line(number + offset, cells) for offset in range(repeats))
            number += repeats


def _cells(row: Element) -> dict[int, Cell]:
    cells: dict[int, Cell] = {}
    position = 0
    for cell in row:
        end = position + _repeats(cell, "columns")
        # A merged cell covers others, and whatever they still hold is invisible.
        if local_name(cell) == "table-cell" and (value := _value(cell)) is not None:
            if end > MAX_COLUMNS:
                raise TooLarge("has too many columns")
            cells.update(dict.fromkeys(range(position, end), value))
        position = end
    return cells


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
            return float(number)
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
