"""What a statement says, as text. `statement.typ` lays it out, and works nothing out."""

import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Literal

NONE = "–"


@dataclass(frozen=True)
class Fact:
    label: str
    value: str


@dataclass(frozen=True)
class Row:
    name: str
    figures: Sequence[str] = ()
    details: Sequence[str] = ()
    kind: Literal["line", "heading", "subtotal", "total"] = "line"


@dataclass(frozen=True)
class Table:
    title: str
    headers: Sequence[str]
    rows: Sequence[Row]
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Paper:
    month: str
    advertiser: str
    account_id: str
    addressee: Sequence[str]
    issued: str
    facts: Sequence[Fact]
    headline: Sequence[Fact]
    tables: Sequence[Table]
    # Why it is a draft, if it is one.
    draft: str = ""
    # What it replaces, if it is a corrected one.
    correction: str = ""

    @property
    def digest(self) -> str:
        """Of what a correction is sent for: not the date, nor the small print."""
        tables = [replace(table, notes=()) for table in self.tables]
        kept = replace(self, issued="", correction="", tables=tables)
        return hashlib.sha256(json.dumps(asdict(kept)).encode()).hexdigest()


def po(number: str) -> str:
    """Most PO numbers say themselves what they are."""
    return number if not number or number.upper().startswith("PO") else f"PO {number}"


def in_words(header: str) -> str:
    """`RetailerSSPFee` as `Retailer SSP fee`."""
    words = re.sub("_|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", header).split()
    text = " ".join(word if word.isupper() else word.lower() for word in words)
    return text[:1].upper() + text[1:]


def details(*parts: str) -> list[str]:
    return [part for part in parts if part]
