"""Amounts and rates as people write them. Nothing is rounded, and nothing is guessed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from enum import StrEnum

from finance_portal.sheets import currencies
from finance_portal.sheets.cells import EXCEL_DIGITS, Cell, Figure, Percentage, require, simplify
from finance_portal.sheets.errors import AmbiguousNumber, CellError, quote
from finance_portal.sheets.units import NO_UNIT, Unit, split_unit

AMOUNT_LIMIT = Decimal(10) ** 12

_LONGEST_TEXT = 64
_LONGEST_MARK = len("USD")
# Subtracting large numbers leaves noise well above the 15th digit: 1000.1 - 1000.
_NOISE_DECIMALS = 8
_ONE_PERCENT = Decimal("0.01")


class NumberFormat(StrEnum):
    """Which mark comes before the decimals."""

    POINT = "point"
    COMMA = "comma"

    @property
    def example(self) -> str:
        return "1,234.50" if self is NumberFormat.POINT else "1.234,50"


def _number_pattern(decimal_mark: str, group_mark: str) -> re.Pattern[str]:
    thousands = rf"[1-9]\d{{0,2}}(?P<mark>[{group_mark} '])\d{{3}}(?:(?P=mark)\d{{3}})*"
    lakhs = r"[1-9]\d?(?:,\d\d)+,\d{3}"
    whole = rf"\d*|{thousands}|{lakhs}" if group_mark == "," else rf"\d*|{thousands}"
    return re.compile(rf"(?P<whole>{whole})(?:[{decimal_mark}](?P<fraction>\d+))?", re.ASCII)


_NUMBERS = {
    NumberFormat.POINT: _number_pattern(".", ","),
    NumberFormat.COMMA: _number_pattern(",", "."),
}
# A point straight after a letter ends an abbreviation (`Fr.50`); it does not start decimals.
_DIGITS = re.compile(r"(?:(?<![^\W\d])[.,])?[0-9](?:[0-9.,' ]*[0-9])?")
_SIGNS = {("", ""): 1, ("+", ""): 1, ("-", ""): -1, ("", "-"): -1, ("(", ")"): -1}
_SIGN = re.compile(r"[-+()]")
# Accounting formats show zero as a dash, beside the currency if they have one.
_DASH = re.compile(r"(?P<before>[^-—\d]{0,4})[-—]{1,2}(?P<after>[^-—\d]{0,4})")
_NO_CENTS = re.compile(r"(?<=\d)[.,][-—]+")
_SCIENTIFIC = re.compile(r"-?\d+(?:[.,]\d+)?E[-+]\d+")
_PERCENT = re.compile(r"(?P<number>[-+]?(?:\d+(?:[.,]\d+)?|[.,]\d+)) ?(?P<sign>%)?", re.ASCII)


def read_amount(
    value: Cell,
    *,
    currency: str,
    number_format: NumberFormat | None = None,
    settled: bool = False,
    unit: Unit = NO_UNIT,
) -> Decimal:
    """Read an amount of the currency, with exactly the currency's decimals.

    `number_format` matters only for a spelling with two readings, such as `1,000`. Pass
    `settled` when the user picked that format. Otherwise it is only an assumption, which is too
    weak to turn `1.000` into one dollar. `unit` is what the column's heading says.
    """
    require(value, "an amount")
    _check_heading(unit, currency)
    if isinstance(value, str):
        amount = _read_written(value, currency, number_format, settled, unit)
    else:
        amount = _read_numeric(value, "an amount")
    if isinstance(value, Figure):
        _check_shown(value, amount, currency)
    if unit.scale != 1:
        amount *= unit.scale
    if amount.copy_abs() >= AMOUNT_LIMIT:
        raise CellError(f"{quote(value)} is too large. Enter less than {AMOUNT_LIMIT:,}.")

    places = currencies.decimals(currency)
    exact = amount.quantize(Decimal(10) ** -places)
    if exact != amount:
        allowed = f"only {places} decimals" if places else "no decimals"
        raise CellError(f"{currency} has {allowed}, so {quote(value)} needs rounding first.")
    return exact or abs(exact)


def is_dash(value: Cell) -> bool:
    """Whether the cell shows the accounting zero: `-`, `$ -` or `- €`."""
    text = value.shown if isinstance(value, Figure) and not value else value
    if not isinstance(text, str) or not (match := _DASH.fullmatch(simplify(text))):
        return False
    return all(currencies.looks_like_currency(it) for it in map(str.strip, match.groups()) if it)


def hides_digits(figure: Figure) -> bool:
    """Whether the format rounds the number, as one without decimals shows 12.50 as 13."""
    held = f"{_read_numeric(figure, 'an amount'):f}"
    return re.sub(r"\D", "", figure.shown).strip("0") != re.sub(r"\D", "", held).strip("0")


def has_two_readings(value: Cell, *, thousands_in: NumberFormat | None = None) -> bool:
    """Whether it is spelled like `1,250`; and if a format is given, is 1250 in that one."""
    with suppress(CellError):
        readings = _readings(_split(value)[1]) if isinstance(value, str) else {}
        if len(set(readings.values())) > 1:
            return thousands_in is None or readings[thousands_in] == max(readings.values())
    return False


def possible_amounts(text: str) -> set[Decimal]:
    """Every size that the text could mean in some currency and format. For searches only."""
    try:
        _, digits, marks = _split(text)
    except CellError:
        return set()
    if any(len(mark) > _LONGEST_MARK for mark in marks):
        return set()
    return {amount for amount in _readings(digits).values() if amount < AMOUNT_LIMIT}


def prove_number_format(values: Iterable[Cell]) -> NumberFormat | None:
    """The format that these amounts prove; None when they prove neither or both."""
    proven: set[NumberFormat] = set()
    for value in values:
        if isinstance(value, str):
            with suppress(CellError):
                _, digits, _ = _split(value)
                if len(readings := _readings(digits)) == 1:
                    proven.update(readings)
    return proven.pop() if len(proven) == 1 else None


def read_number(value: Cell, number_format: NumberFormat) -> Decimal:
    """The bare number in an amount, unchecked against any currency: to compare, never to send."""
    if not isinstance(value, str):
        return _read_numeric(value, "an amount")
    sign, digits, _ = _split(value)
    if (number := _readings(digits).get(number_format)) is None:
        raise _not_an_amount(value)
    return number.copy_sign(sign)


def read_unrounded(text: str, currency: str, number_format: NumberFormat) -> Decimal:
    """An amount with however many decimals it has, from a file whose format is known."""
    if is_dash(text):
        return Decimal(0)
    _check_marks(_split(text)[2], text, currency)
    return read_number(text, number_format)


def likeliest_number(value: Cell) -> Decimal:
    """Like `read_number`, where no format is known: `1,250` and `1.250` are both 1250."""
    if not isinstance(value, str):
        return _read_numeric(value, "an amount")
    sign, digits, marks = _split(value)
    if not (readings := _readings(digits)) or any(len(mark) > _LONGEST_MARK for mark in marks):
        raise _not_an_amount(value)
    return max(readings.values()).copy_sign(sign)


def bare_rate(value: Cell) -> Decimal | None:
    """The number in a cell that shows it without a % sign."""
    with suppress(CellError):
        number, has_sign = _split_rate(value)
        return None if has_sign else number
    return None


def read_rate(value: Cell, *, unit: Unit = NO_UNIT) -> Decimal:
    """Read a rate from a sheet, as a fraction in whole percents from 0 to 1.

    A bare number is taken when only one reading gives such a rate: `15` cannot be a fraction,
    and `0.15` cannot be whole percents, so both are 15%. A bare `1` could be either.
    Under a heading whose `unit` is percents, a bare number is just that.
    """
    require(value, "a rate, such as 15%")
    if unit.currencies:
        raise CellError(f"The heading says {unit.currencies[0]}, and a rate is a percentage.")
    number, has_sign = _split_rate(value)
    if unit.percent and not has_sign:
        return _whole_percents(number * unit.scale, value)
    if number == 1 and not has_sign:
        raise CellError(f"{quote(value)} could mean 1% or 100%. Write it with a % sign.")
    return _whole_percents(number if has_sign or number > 1 else number * 100, value)


def read_percent(text: str) -> Decimal:
    """Read a form field labelled %, as a fraction: `15` and `15%` are both 0.15."""
    require(text, "a percentage, such as 15")
    number, _ = _split_percent(text)
    return _whole_percents(number, text)


def _read_numeric(value: Cell, what: str) -> Decimal:
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise CellError(f"{quote(value)} is not {what}. Check the cell and its format.")
    if isinstance(value, float):
        number = Decimal(f"{round(value, _NOISE_DECIMALS):.{EXCEL_DIGITS}g}")
    else:
        number = Decimal(value)
    if not number.is_finite():
        raise CellError(f"{quote(value)} is not {what}.")
    return number


def _read_written(
    text: str, currency: str, number_format: NumberFormat | None, settled: bool, unit: Unit
) -> Decimal:
    # A dash alone could be a slip of the hand, so that one is for the caller to weigh.
    if is_dash(text) and (mark := simplify(text).strip("-— ")):
        _check_marks([mark], text, currency)
        return Decimal(0)
    sign, digits, marks = _split(text)
    readings = _readings(digits)
    if not readings:
        raise CellError(
            f"The separators in {quote(text)} are out of place. Write it like 1,234.50 or 1234.50."
        )
    _check_marks(marks, text, currency)

    smaller, larger = min(readings.values()), max(readings.values())
    if smaller == larger:
        return smaller.copy_sign(sign)
    places = currencies.decimals(currency) + unit.scale.adjusted()
    by_format = readings[number_format] if number_format else None
    if by_format == larger or (by_format and places >= 3):
        return by_format.copy_sign(sign)
    if places < 3:
        # Three decimals are more than the currency has. Only a bare number may be padded so.
        home = currencies.decimal_mark(currency) if marks else None
        if (home not in digits) if home else (by_format is None and (marks or places <= 0)):
            return larger.copy_sign(sign)
        if by_format and settled and places > 0 and not marks:
            return smaller.copy_sign(sign)
    raise AmbiguousNumber(
        f"{quote(text)} could mean {larger}, or {smaller} with three decimals. Which is meant? "
        + ("Write it without a thousands separator." if number_format else "Pick a number format.")
    )


def _check_heading(unit: Unit, currency: str) -> None:
    if unit.percent:
        raise CellError("The heading says that these are percentages, not amounts.")
    for mark in unit.currencies:
        if not currencies.fits(mark, currency):
            raise CellError(f"The heading says {mark}, and this row is in {currency}.")


def _check_shown(figure: Figure, number: Decimal, currency: str) -> None:
    """Refuse a number whose format shows another currency, sign or size than it has."""
    shown = _NO_CENTS.sub("", simplify(figure.shown))
    if not number or _SCIENTIFIC.fullmatch(shown):
        return
    misleading = CellError(
        f"This cell holds {number:f}, but its format shows {quote(shown) if shown else 'nothing'}. "
        "Format it as a plain number, and check that it is what you mean."
    )
    try:
        sign, digits, marks = _split(shown)
    except CellError:
        raise misleading from None
    scale = Decimal(1)
    for mark in filter(None, [*marks, figure.currency]):
        if not currencies.fits(mark, currency):
            rest, unit = split_unit(mark)
            _check_marks([*unit.currencies], shown, currency)
            if rest or unit.percent:
                raise misleading
            scale *= unit.scale
    readings = sorted(_readings(re.sub("[ ']", "", digits)).values())
    # Shown as `7,000`, seven dollars look like thousands.
    may_be_padded = currencies.decimals(currency) >= 3 or scale != 1
    is_near = any(
        abs(reading - abs(number) / scale) * 2
        <= Decimal(1).scaleb(int(reading.as_tuple().exponent))
        for reading in (readings if may_be_padded or "." in digits else readings[-1:])
    )
    if not is_near or (sign < 0) != (number < 0):
        raise misleading


def _split(text: str) -> tuple[int, str, list[str]]:
    """Take `($1,234.50)` apart into its sign, its digits and its currency marks."""
    simple = simplify(text)
    if len(simple) <= _LONGEST_TEXT and (digits := _DIGITS.search(simple)):
        before, after = simple[: digits.start()], simple[digits.end() :]
        sign = _SIGNS.get(("".join(_SIGN.findall(before)), "".join(_SIGN.findall(after))))
        marks = [mark for side in (before, after) if (mark := _SIGN.sub("", side).strip())]
        # In `30,-` the dash stands for "no cents", so it must not pass for a minus sign.
        if sign and not re.search(r"^[.,]|\d", after):
            return sign, digits[0], marks
    raise _not_an_amount(text)


def _readings(digits: str) -> dict[NumberFormat, Decimal]:
    """What the digits mean in each format that allows them."""
    return {
        number_format: Decimal(re.sub(r"\D", "", match["whole"]) + "." + (match["fraction"] or ""))
        for number_format, pattern in _NUMBERS.items()
        if (match := pattern.fullmatch(digits))
    }


def _check_marks(marks: list[str], text: str, currency: str) -> None:
    for mark in marks:
        if currencies.fits(mark, currency):
            continue
        if currencies.looks_like_currency(mark):
            raise CellError(f"{quote(text)} is not in {currency}. Enter the amount in {currency}.")
        raise _not_an_amount(text)


def _not_an_amount(text: str) -> CellError:
    return CellError(f"{quote(text)} is not an amount. Write it like 1,234.50.")


def _split_rate(value: Cell) -> tuple[Decimal, bool]:
    if isinstance(value, Percentage):
        return _read_numeric(value.fraction, "a rate") * 100, True
    if isinstance(value, str):
        return _split_percent(value)
    number = _read_numeric(value, "a rate")
    if not isinstance(value, Figure):
        return number, False
    shown, has_sign = _split_percent(value.shown)
    if shown != number:
        raise CellError(f"This cell holds {number:f}, but shows {quote(value.shown)}.")
    return number, has_sign


def _split_percent(text: str) -> tuple[Decimal, bool]:
    simple = simplify(text)
    if len(simple) > _LONGEST_TEXT or not (match := _PERCENT.fullmatch(simple)):
        raise CellError(f"{quote(text)} is not a percentage. Write it like 15%.")
    return Decimal(match["number"].replace(",", ".")), bool(match["sign"])


def _whole_percents(percent: Decimal, written: Cell) -> Decimal:
    if not 0 <= percent <= 100:
        raise CellError(f"{quote(written)} is out of range. Enter a rate from 0% to 100%.")
    if percent != int(percent):
        raise CellError(f"{quote(written)} is not a whole percentage. Enter one such as 15%.")
    return int(percent) * _ONE_PERCENT
