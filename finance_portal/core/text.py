import re
import unicodedata
from datetime import date

from . import formats

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
# No accent comes before these.
_PAST_LATIN = re.compile("[^\x00-\u02ff]")


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def searchable(*parts: str) -> str:
    """Without case and accents, which SQLite cannot ignore by itself."""
    folded = unicodedata.normalize("NFKD", storable("\n".join(filter(None, parts))).casefold())
    return _PAST_LATIN.sub(lambda char: "" if unicodedata.combining(char[0]) else char[0], folded)


def words(value: str) -> str:
    """One of Criteo's enum values, known or not, as words."""
    return value.replace("_", " ").capitalize()


def grouped(number: int) -> str:
    return "-" * (number < 0) + formats.current().numbers.write(f"{abs(number):,}")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{grouped(number)} {noun if number == 1 else plural or noun + 's'}"


def day(value: date) -> str:
    """Off a page, with the month as a word, which reads the same in every country."""
    return formats.current().dates.write(value)
