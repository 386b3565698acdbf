"""Cells that hold words: free text, and yes or no."""

import re
import unicodedata
from datetime import date, datetime, time

from finance_portal.sheets.cells import (
    EXCEL_DIGITS,
    Cell,
    Figure,
    is_empty,
    require,
    simplify,
    trim,
)
from finance_portal.sheets.errors import CellError, quote
from finance_portal.sheets.formulas import restore

_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]")
_NO_BREAK_SPACE = re.compile(r"[\xa0\u202f]")
_LINE_BREAK = re.compile(r"\r\n?")
# What a spreadsheet shows of a number that is too long for its column.
_CUT_SHORT = re.compile(r"\d(?:[.,]\d+)?E\+\d{2,3}|#{4,}", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"-?(?!0\d)(?:\d+|\d{1,3}(?:[,.\s']\d{3})+)(?:[.,]\d+)?")
_WORD = re.compile(r"[^\W_]+")
# Excel saves TRUE and FALSE to CSV in the language that it runs in.
_YES = {"yes", "y", "true", "1", "on", "enabled", "ja", "oui", "sí", "wahr", "vrai", "verdadero"}
_NO = {"no", "n", "false", "0", "off", "disabled", "nein", "non", "falsch", "faux", "falso"}
_YES |= {"active", "activé", "aktiv", "aktiviert", "an", "ein"}
_NO |= {"inactive", "désactivé", "inaktiv", "deaktiviert", "aus"}


def read_text(value: Cell) -> str:
    """Read any cell as the text that was typed into it; an empty cell gives ""."""
    if is_empty(value):
        return ""
    require(value, "some text")
    match value:
        case str() if _CUT_SHORT.fullmatch(trim(value)):
            raise _cut_short(value)
        case Figure() if _CUT_SHORT.fullmatch(value.shown):
            raise _cut_short(value.shown)
        case str():
            text = _CONTROLS.sub("", _LINE_BREAK.sub("\n", restore(trim(value))))
            return unicodedata.normalize("NFC", _NO_BREAK_SPACE.sub(" ", text)).strip()
        case bool():
            return str(value).upper()
        case float() if abs(value) >= 10**EXCEL_DIGITS:
            raise CellError(
                f"Excel damaged {quote(value)}: it keeps only {EXCEL_DIGITS} digits of a number. "
                "Format the column as Text and enter it again."
            )
        case Figure() if not _PLAIN_NUMBER.fullmatch(value.shown):
            return read_text(value.shown)
        case float():
            return f"{value:.{EXCEL_DIGITS}g}"
        case datetime() if value.time() == time.min:
            return str(value.date())
        case _:
            return str(value)


def read_code(value: Cell) -> str:
    """Read a reference such as a PO number, which Excel turns into a date if it looks like one."""
    if isinstance(value, date | time):
        raise CellError(
            f"Excel turned this into the date {quote(read_text(value))}. "
            "Format the column as Text and enter it again."
        )
    return read_text(value)


def plain_words(text: str) -> list[str]:
    """The words in lower case and without accents, to be looked up however they were typed."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(char for char in letters if not unicodedata.combining(char))
    return _WORD.findall(text.casefold())


def read_word(value: Cell) -> str:
    """Read a keyword, to be looked up: in lower case, however it was spaced or ended."""
    return simplify(read_text(value)).casefold().removesuffix(".")


def read_boolean(value: Cell) -> bool:
    require(value, "Yes or No")
    word = read_word(value)
    if word not in _YES and word not in _NO:
        raise CellError(f"{quote(value)} is not clear. Enter Yes or No.")
    return word in _YES


def _cut_short(shown: str) -> CellError:
    return CellError(
        f"Excel damaged this number: it shows only {quote(shown)}. "
        "Format the column as Text and enter it again."
    )
