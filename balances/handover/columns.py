"""A layout's columns, each a line such as `Memo = Media for {account_name:40}`."""

import re
from collections.abc import Collection, Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.sheets.formulas import defuse

from .models import Layout

MOST_COLUMNS = 100
_FIELD = re.compile(r"\{(\w+)(?::([1-9][0-9]{0,3}))?\}")
_DATE_PART = re.compile("YYYY|YY|MM?|DD?")
_CONTROL = re.compile("[\x00-\x1f\x7f\x85\u2028\u2029]+")


class Column(NamedTuple):
    header: str
    value: str

    @property
    def fields(self) -> list[str]:
        return [name for name, _ in _FIELD.findall(self.value)]

    def cell(self, row: Mapping[str, Any], layout: Layout) -> str:
        def spell(field: re.Match[str]) -> str:
            value = row.get(field[1])
            if isinstance(value, Decimal):
                plain = money.plain(value, row["currency"])
                return plain.replace(".", ",") if layout.decimal_comma else plain
            if isinstance(value, date):
                return spell_date(value, layout.date_format)
            return _CONTROL.sub(" ", str(value or ""))[: int(field[2]) if field[2] else None]

        text = _FIELD.sub(spell, self.value).strip()
        # A constant is the admin's own, and an amount may start with a minus.
        return defuse(text) if any(isinstance(row.get(f), str) for f in self.fields) else text


def parse(text: str, known: Collection[str]) -> list[Column]:
    lines = [(number, line) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    if len(lines) > MOST_COLUMNS:
        raise PortalError(f"A layout has at most {MOST_COLUMNS} columns.", field="columns")
    columns = []
    for number, line in lines:
        header, sign, value = (part.strip() for part in line.partition("="))
        column, problem = Column(header, value), ""
        if not (header and sign):
            problem = "Write it as a header, an equals sign and the value."
        elif unknown := [name for name in column.fields if name not in known]:
            problem = f"There is no field {{{unknown[0]}}}."
        elif set("{}") & set(_FIELD.sub("", value)):
            problem = "A field is written like {name}, or {name:50} to cut it at 50 characters."
        if problem:
            raise PortalError(f"Line {number}: {problem}", field="columns")
        columns.append(column)
    return columns


def used(found: Iterable[Column]) -> set[str]:
    return {name for column in found for name in column.fields}


def check_currency_and_dates(found: Iterable[Column], layout: Layout) -> None:
    if not ("currency" in used(found) or layout.per_currency):
        raise PortalError("The layout needs {currency}, or one file per currency.", field="columns")
    check_date_format(layout.date_format)


def check_date_format(pattern: str) -> None:
    parts = sorted(part[0] for part in _DATE_PART.findall(pattern))
    if parts != ["D", "M", "Y"] or not set(_DATE_PART.sub("", pattern)) <= set("-./ "):
        raise PortalError(
            "Give the year, month and day once each, like DD.MM.YYYY.", field="date_format"
        )


def spell_date(day: date, pattern: str) -> str:
    def spell(part: re.Match[str]) -> str:
        number = {"Y": day.year, "M": day.month, "D": day.day}[part[0][0]]
        return f"{number % 100:02}" if part[0] == "YY" else f"{number:0{len(part[0])}}"

    return _DATE_PART.sub(spell, pattern)
