"""How much an upload may hold, packed and unpacked."""

from finance_portal.sheets.errors import SheetError

_MEGABYTE = 1024 * 1024

MAX_ROWS = 10_000
MAX_BYTES = 10 * _MEGABYTE

# These leave room for a full upload with some fifty columns.
MAX_UNPACKED_BYTES = 50 * _MEGABYTE
MAX_XML_TAGS = 3_000_000
MAX_CELLS = 1_000_000
MAX_COLUMNS = 16_384
MAX_SHEETS = 100
# Empty cells that only have a format are dropped as they are unpacked, and count towards this.
MAX_INFLATED_BYTES = 500 * _MEGABYTE

TOO_MANY_ROWS = "has too many rows"
TOO_MANY_COLUMNS = f"has more than {MAX_COLUMNS:,} columns"
TOO_MANY_CELLS = f"has more than {MAX_CELLS:,} cells"
_TOO_MUCH = f"holds more than {MAX_UNPACKED_BYTES // _MEGABYTE} MB once unpacked"


class TooLarge(SheetError):
    def __init__(self, cause: str = _TOO_MUCH) -> None:
        super().__init__(
            f"This file {cause}. An upload takes up to {MAX_ROWS:,} rows and "
            f"{MAX_BYTES // _MEGABYTE} MB: split it, or remove what the upload does not need."
        )


class Allowance:
    """A quantity that one file may use up."""

    def __init__(self, amount: int, cause: str = _TOO_MUCH) -> None:
        self._left, self._cause = amount, cause

    def spend(self, amount: int) -> None:
        self._left -= amount
        if self._left < 0:
            raise TooLarge(self._cause)


def check_size(data: bytes | str) -> None:
    size = len(data.encode(errors="replace") if isinstance(data, str) else data)
    if size > MAX_BYTES:
        raise TooLarge("is too large")
