"""The unit that a heading, a title or a number format gives to the figures under it."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from finance_portal.sheets import currencies

_SCALE_WORDS = {
    "1000": "k thousand thousands 000 000s 1000 1000s tsd tausend millier milliers mille miles 千",
    "10000": "万",
    "1000000": "m mm mn mio million millions millionen millones milioni 百万",
    "0.01": "cent cents centime centimes pence rappen ct",
    "0.000001": "micros",
}
_SCALES = {word: Decimal(scale) for scale, words in _SCALE_WORDS.items() for word in words.split()}
# As in `k€`, `TEUR` and `M$`.
_PREFIXES = {"k": _SCALES["k"], "t": _SCALES["k"], "m": _SCALES["m"]}
_PERCENT = {"%", "percent", "percentage", "pct", "pourcentage", "pourcent", "prozent"}
_BASIS_POINTS = {"bp", "bps"}
_CURRENCY_NAMES = {
    **dict.fromkeys(("euro", "euros", "eur"), "EUR"),
    **dict.fromkeys(("pound", "pounds", "sterling", "gbp"), "GBP"),
    **dict.fromkeys(("dollar", "dollars"), "$"),
    **dict.fromkeys(("yen", "円", "jpy"), "JPY"),
    **{code.lower(): code for code in ("USD", "CAD", "AUD", "CHF", "SEK", "NOK", "DKK", "PLN")},
}
# Codes that are more often words in capitals: TOP-UP, ALL ACCOUNTS, STD RATE.
_NOT_CODES = {"TOP", "ALL", "STD"}
_LINKS = {"in", "en", "of", "de", "d", "x"}
_SYMBOL = "[$¢-¥\u20a0-\u20bf]"
_TOKEN = re.compile(
    rf"(?:(?<![^\W\d_])[A-Za-z]{{1,2}})?{_SYMBOL}|%|1[,. ']000|\d+s?|百万|[千万円]|[^\W\d_]+"
)


@dataclass(frozen=True)
class Unit:
    currencies: tuple[str, ...] = ()  # Symbols or codes.
    scale: Decimal = Decimal(1)
    percent: bool = False


NO_UNIT = Unit()


@lru_cache(maxsize=1024)
def split_unit(text: str) -> tuple[str, Unit]:
    """Take `Amount (in k€)` apart into `Amount` and thousands of euros."""
    rest: list[str] = []
    marks: list[str] = []
    scale, percent = Decimal(1), False
    for token in _TOKEN.findall(unicodedata.normalize("NFKC", text)):
        word = re.sub("[,. ']", "", token).casefold()
        if word in _PERCENT:
            percent = True
        elif word in _BASIS_POINTS:
            scale, percent = Decimal("0.01"), True
        elif word in _SCALES:
            scale = _SCALES[word]
        elif word[0] in _PREFIXES and (mark := currency_mark(token[1:])):
            scale = _PREFIXES[word[0]]
            marks.append(mark)
        elif mark := currency_mark(token):
            marks.append(mark)
        else:
            rest.append(token)
    unit = Unit(tuple(marks), scale, percent)
    if unit != NO_UNIT:
        rest = [word for word in rest if word.casefold() not in _LINKS]
    return " ".join(rest), unit


def currency_mark(word: str) -> str:
    """The symbol or code that a single word stands for, or "" if it is no currency."""
    if word.isupper() and word not in _NOT_CODES and currencies.is_code(word):
        return word
    if re.fullmatch(rf"[A-Za-z]{{0,2}}{_SYMBOL}", word):
        return word
    return _CURRENCY_NAMES.get(word.casefold(), "")
