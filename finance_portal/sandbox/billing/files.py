"""A report as a file, in each of the ways that Criteo may write it."""

import csv
import io
from collections.abc import Callable, Collection
from datetime import date
from decimal import Decimal

import simplejson

from ..options import Options
from ..world import World
from .rows import COLUMNS, rows
from .truth import days_of

_SPELLINGS: dict[str, Callable[[str], str]] = {
    "pascal": lambda name: name.replace(" ", ""),
    "camel": lambda name: name[0].lower() + name[1:].replace(" ", ""),
    "snake": lambda name: name.upper().replace(" ", "_"),
    "words": str.capitalize,
}


def report_file(world: World, options: Options, supply_id: str, month: date) -> bytes:
    """The CSV that the API would give now."""
    with world.lock:
        return write(world, options, [supply_id], days_of(month), "csv")


def write(
    world: World,
    options: Options,
    supply_ids: Collection[str],
    days: tuple[date, date],
    format: str,
) -> bytes:
    columns = [name for name in COLUMNS if options.report_budget_model or name != "Budget Model"]
    if options.report_reordered:
        columns.sort(key=lambda name: name[::-1])
    headers = list(map(_SPELLINGS[options.report_headers], columns))
    table = [[row[name] for name in columns] for row in rows(world, options, supply_ids, days)]
    if format == "json":
        records = [dict(zip(headers, cells, strict=True)) for cells in table]
        wrapped = {"columns": headers, "data": table} if options.report_json_wrapped else records
        return simplejson.dumps(wrapped, use_decimal=True).encode()
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(headers)
    for cells in table:
        writer.writerow(f"{cell:f}" if isinstance(cell, Decimal) else cell for cell in cells)
    return text.getvalue().encode(options.report_encoding, errors="replace")
