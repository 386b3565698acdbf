"""Puts a sentence that was written earlier, such as a stored title, into the reader's format."""

import re
from contextlib import suppress
from datetime import date

from finance_portal.core import formats
from finance_portal.core.formats import MONTHS, NO_BREAK

_WHOLE = r"\d{1,3}(?:,\d{3})*"
# Only what the portal itself writes, and only where that has one reading: the `€1.500` in a
# balance's name stays. So does anything in quotation marks, which is someone's own words, unless
# it is the name of a rule or a change.
_PARTS = re.compile(
    "(?<!rule is )(?<!leave out )“[^”]*”|(?<!\\w)(?:"
    rf"(?P<symbol>[A-Z]{{0,3}}[$€£¥₹₪₱](?={_WHOLE}\.\d\d(?:\d\d)?\b)"
    rf"|[¥₩₫](?={_WHOLE}(?!\.?\d))|[A-Z]{{3,4}}{NO_BREAK})"
    rf"(?P<digits>{_WHOLE}(?:\.\d+)?)(?![.,']?\w)"
    rf"|(?P<day>\d\d?) (?P<month>{'|'.join(MONTHS)}) (?P<year>\d{{4}})\b"
    r"|(?<![.,])(?P<share>\d+\.\d+)%)",
    re.ASCII,
)


def restate(sentence: str) -> str:
    return _PARTS.sub(_restated, sentence)


def _restated(part: re.Match[str]) -> str:
    chosen = formats.current()
    if part["digits"]:
        return chosen.numbers.with_symbol(part["symbol"], part["digits"])
    if part["share"]:
        return f"{chosen.numbers.write(part['share'])}%"
    if part["day"]:
        with suppress(ValueError):
            month = MONTHS.index(part["month"]) + 1
            return chosen.dates.write(date(int(part["year"]), month, int(part["day"])))
    return part[0]
