"""What a number format shows of a value: its sign, its scale, its zeros and the text around it."""

import operator
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from finance_portal.sheets.cells import EXCEL_DIGITS

LONGEST_FORMAT = 255

_SYMBOL = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|e[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_RED = {"[red]", "[color3]"}
_PLACEHOLDERS = frozenset("0#?")
# Room for the largest float with the most decimals that a format can ask for.
_EXACT = Context(prec=600, rounding=ROUND_HALF_UP)
# A workbook refers to these by number, and need not spell them out.
BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    11: "0.00E+00",
    48: "##0.0E+0",
    **dict.fromkeys((5, 6), "$#,##0;($#,##0)"),
    **dict.fromkeys((7, 8), "$#,##0.00;($#,##0.00)"),
    **dict.fromkeys((37, 38), "#,##0;(#,##0)"),
    **dict.fromkeys((39, 40), "#,##0.00;(#,##0.00)"),
    41: "#,##0;(#,##0);-",
    42: "$#,##0;($#,##0);$-",
    43: "#,##0.00;(#,##0.00);-",
    44: "$#,##0.00;($#,##0.00);$-",
}


@dataclass(frozen=True)
class _Section:
    """One of the parts between a format's semicolons."""

    symbols: tuple[str, ...]
    # The text before each place of the whole part, and the text after the number.
    gaps: tuple[str, ...]
    after: str
    least_digits: int
    least_decimals: int
    most_decimals: int
    thousands: int  # How many times the value is divided by 1,000.
    is_grouped: bool

    @classmethod
    def parse(cls, symbols: list[str]) -> "_Section":
        gaps: list[str] = []
        text = whole = decimals = ""
        commas, is_grouped, is_past_point = 0, False, False
        for symbol in symbols:
            if symbol in _PLACEHOLDERS and is_past_point:
                decimals += symbol
            elif symbol in _PLACEHOLDERS or symbol.lower() in {"general", "@"}:
                gaps.append(text)
                is_grouped |= commas > 0
                text, whole, commas = "", whole + symbol, 0
                if symbol not in _PLACEHOLDERS:
                    whole, decimals = "0", "#" * 10
            elif symbol == "." and not is_past_point and not (gaps and text):
                is_past_point = True
                if not gaps:
                    gaps, text = [text], ""
            elif symbol == "," and gaps and not text:
                commas += 1
            else:
                text += _literal(symbol)
        return cls(
            symbols=tuple(symbol.lower() for symbol in symbols),
            gaps=tuple(gaps),
            after=text,
            least_digits=len(whole.lstrip("#?")),
            least_decimals=len(decimals.rstrip("#?")),
            most_decimals=len(decimals),
            thousands=commas,
            is_grouped=is_grouped,
        )

    def show(self, size: float) -> str:
        if not self.gaps:
            return self.after
        if "e+" in self.symbols or "e-" in self.symbols:
            return f"{size:.{self.most_decimals}E}"
        number = Decimal(f"{size:.{EXCEL_DIGITS}g}").scaleb(-3 * self.thousands)
        number = number.quantize(Decimal(1).scaleb(-self.most_decimals), context=_EXACT)
        whole, _, decimals = f"{number:f}".partition(".")
        whole = whole.lstrip("0").zfill(self.least_digits)
        if any(self.gaps[1:]):
            digits = list(whole)
            tail = [gap + (digits.pop() if digits else "") for gap in reversed(self.gaps[1:])]
            whole = "".join([*digits, *reversed(tail)])
        elif self.is_grouped and not whole.startswith("0") and whole:
            whole = f"{int(whole):,}"
        decimals = decimals.rstrip("0").ljust(self.least_decimals, "0")
        return f"{self.gaps[0]}{whole}{'.' if decimals else ''}{decimals}{self.after}"


class Format:
    """A format code of Excel's, such as `#,##0.00 [$€-407];[Red]-#,##0.00 [$€-407]`."""

    def __init__(self, code: str) -> None:
        parts: list[list[str]] = [[]]
        for symbol in _SYMBOL.findall(code[:LONGEST_FORMAT]):
            if symbol == ";":
                parts.append([])
            else:
                parts[-1].append(symbol)
        has_text_part = len(parts) > 3 or "@" in parts[-1]
        self._text = parts.pop() if has_text_part else ["@"]
        # A fraction is left as the plain number that it stands for.
        self._sections = [] if any("/" in part for part in parts) else [*map(_Section.parse, parts)]
        self._conditions = [next(filter(None, map(_CONDITION.match, it)), None) for it in parts]

    def show(self, number: float) -> str | None:
        """None if the format leaves numbers as they are."""
        if not self._sections:
            return None
        section, is_for_negatives = self._section(number)
        text = section.show(abs(number)).strip()
        is_red, all_are_red = (not _RED.isdisjoint(s.symbols) for s in (section, self._sections[0]))
        # Red alone marks a negative number in one of Excel's standard formats.
        lacks_sign = not is_for_negatives or (is_red and not all_are_red)
        if number < 0 and text and lacks_sign and not re.search("[-−(]", text):
            return f"-{text}"
        return text

    def show_text(self, text: str) -> str:
        return "".join(text if part == "@" else _literal(part) for part in self._text)

    def _section(self, number: float) -> tuple[_Section, bool]:
        sections = self._sections
        if not any(self._conditions):
            index = 1 if number < 0 else 2 if number == 0 else 0
            return (sections[index], index == 1) if index < len(sections) else (sections[0], False)
        for section, condition in zip(sections, self._conditions, strict=True):
            if not condition or _COMPARISONS[condition[1]](number, float(condition[2])):
                return section, bool(condition and condition[0] == "[<0]")
        return sections[0], False


@lru_cache(maxsize=512)
def parse_format(format_id: int, code: str | None) -> Format | None:
    """None for the formats that show a value as it was typed."""
    code = code or BUILT_IN.get(format_id, "@")
    return None if code.lower() in {"general", "@"} else Format(code)


def _literal(symbol: str) -> str:
    match symbol[0]:
        case '"':
            return symbol.strip('"')
        case "\\":
            return symbol[1:]
        case "[":
            # `[$€-407]` is a currency and a language; other brackets are colours and conditions.
            return symbol[2:-1].partition("-")[0] if symbol.startswith("[$") else ""
        case "_" | "*":
            return ""
        case _:
            return symbol
