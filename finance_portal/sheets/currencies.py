"""How people mark a currency, and how many decimals it has."""

import unicodedata
from contextlib import suppress
from functools import cache, lru_cache

from babel import Locale, UnknownLocaleError
from babel.numbers import (
    get_currency_precision,
    get_currency_symbol,
    get_decimal_symbol,
    list_currencies,
)

# In everyday use, though not the standard symbol in English or at home.
_INFORMAL_MARKS = {
    "AED": {"dh", "dhs"},
    "CAD": {"c$", "can$"},
    "CHF": {"fr", "sfr"},
    "CNY": {"元", "rmb"},
    "EUR": {"euro", "euros"},
    "INR": {"rs"},
    "JPY": {"円"},
    "KRW": {"원"},
    "SGD": {"s$"},
}


@lru_cache(maxsize=256)
def decimals(currency: str) -> int:
    return get_currency_precision(currency)


@lru_cache(maxsize=256)
def symbol(currency: str) -> str:
    """The symbol that an English reader expects: `$` for USD, `CA$` for CAD."""
    return get_currency_symbol(currency, locale="en")


def fits(mark: str, currency: str) -> bool:
    """Whether a symbol or code can stand for the currency: `$` can for CAD, `US$` cannot."""
    return _fold(mark) in _marks(currency)


@lru_cache(maxsize=256)
def decimal_mark(currency: str) -> str | None:
    """The one that is used where the currency is at home; None if that is several countries."""
    if currency != "EUR":
        with suppress(UnknownLocaleError, ValueError):
            return get_decimal_symbol(Locale.parse(f"und_{currency[:2]}"))
    return None


def is_code(text: str) -> bool:
    return text.upper() in _codes()


def looks_like_currency(mark: str) -> bool:
    """Whether the mark stands for any currency at all, unlike the `k` of `5k`."""
    return is_code(mark) or any(unicodedata.category(char) == "Sc" for char in mark)


@cache
def _codes() -> frozenset[str]:
    return frozenset(list_currencies())


@lru_cache(maxsize=256)
def _marks(currency: str) -> frozenset[str]:
    country = currency[:2]
    symbols = {symbol(currency), get_currency_symbol(currency, locale="en_001")}
    # Some codes, such as EUR, do not start with a country.
    with suppress(UnknownLocaleError, ValueError):
        symbols.add(get_currency_symbol(currency, locale=Locale.parse(f"und_{country}")))
    marks = {currency, *symbols, *_INFORMAL_MARKS.get(currency, ())}
    marks |= {f"{currency}{mark}" for mark in symbols} | {f"{mark}{currency}" for mark in symbols}
    for shared in "$£¥":
        if any(shared in mark for mark in symbols):
            marks |= {shared, f"{country}{shared}", f"{shared}{country}"}
    return frozenset(map(_fold, marks))


def _fold(mark: str) -> str:
    return "".join(unicodedata.normalize("NFKC", mark).casefold().replace(".", "").split())
