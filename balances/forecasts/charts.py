"""Lays out charts. Positions are percents of the plot, so text keeps its size at any width."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, tzinfo
from decimal import Decimal
from typing import NamedTuple

from balances.models import HistoryEntry
from finance_portal.core import formats, money, text

from .days import DAY, share
from .selectors import Point

# How much later than Criteo's history the portal may have seen a deposit, and still mark it there.
_SEEN_WITHIN = 1.1 * DAY
_PLACES = (("0", "start"), ("50", "middle"), ("100", "end"))


class Label(NamedTuple):
    position: str
    text: str
    anchor: str = "start"


class Mark(NamedTuple):
    x: str
    y: str
    title: str


class Bar(NamedTuple):
    x: str
    y: str
    width: str
    height: str
    day: date
    amount: Decimal
    title: str = ""
    series: int = 1


@dataclass(frozen=True)
class Scale:
    """From zero, or below it where a value is, up to a round number."""

    low: Decimal
    high: Decimal

    @classmethod
    def around(cls, values: Sequence[Decimal]) -> "Scale":
        most = max(*values, Decimal(2))
        power = Decimal(10) ** (most.adjusted() - 1)
        tops = (power * step for step in (10, 12, 16, 20, 24, 30, 40, 50, 60, 80, 100))
        return cls(min(*values, Decimal(0)), next(top for top in tops if top >= most))

    def y(self, value: Decimal) -> Decimal:
        return 100 * (self.high - value) / (self.high - self.low)

    def levels(self, currency: str, parts: int) -> list[Label]:
        values = (self.high * part / parts for part in range(1, parts + 1))
        written, symbol = formats.current().numbers.with_symbol, money.symbol(currency)
        return [
            Label(_number(self.y(value)), written(symbol, f"{value.normalize():,f}"))
            for value in values
        ]


@dataclass(frozen=True)
class Chart:
    levels: list[Label]
    dates: list[Label]
    zero: str
    line: str = ""
    area: str = ""
    dashes: str = ""
    marks: Sequence[Mark] = ()
    bars: Sequence[Bar] = ()


def funds(
    past: Sequence[Point],
    ahead: Sequence[Point],
    deposits: Sequence[HistoryEntry],
    currency: str,
    zone: tzinfo,
) -> Chart:
    points = [*past, *ahead]
    start, span = points[0][0], points[-1][0] - points[0][0]
    scale = Scale.around([value for _, value in points])

    def place(point: Point) -> tuple[str, str]:
        return _number(100 * share(point[0] - start, span)), _number(scale.y(point[1]))

    def path(points: Sequence[Point]) -> str:
        return " ".join(dict.fromkeys(",".join(place(point)) for point in points))

    zero = _number(scale.y(Decimal(0)))
    return Chart(
        scale.levels(currency, 2),
        _dates(*((start + span * part / 2).astimezone(zone).date() for part in range(3))),
        zero,
        line=f"M{path(past)}",
        area=f"M{path(past)} V{zero} H0 Z",
        dashes=f"M{path(ahead)}" if ahead else "",
        marks=[
            Mark(
                *place(_peak(past, entry.at)),
                f"{text.day(entry.at.astimezone(zone))}: "
                f"{money.display(entry.amount, currency, signed=True)}",
            )
            for entry in deposits
        ],
    )


def spend(days: Sequence[tuple[date, Decimal]], currency: str) -> Chart:
    scale = Scale.around([amount for _, amount in days])
    # A few days are drawn as a few bars, not as a wall.
    step, zero = Decimal(100) / max(len(days), 7), scale.y(Decimal(0))
    bars = [
        Bar(
            _number(step * number),
            _number(min(scale.y(amount), zero)),
            _number(step * 3 / 4),
            _number(abs(scale.y(amount) - zero)),
            day,
            amount,
        )
        for number, (day, amount) in enumerate(days)
    ]
    first, last = days[0][0], max(days[-1][0], days[0][0] + 6 * DAY)
    return Chart(scale.levels(currency, 1), _dates(first, None, last), _number(zero), bars=bars)


def by_month(
    months: Sequence[tuple[date, Sequence[Decimal]]], labels: Sequence[str], currency: str
) -> Chart:
    """A bar for each month, stacked from an amount for each label. Negative ones hang below."""
    ends = [
        sum((amount for amount in amounts if (amount < 0) == below), Decimal(0))
        for _, amounts in months
        for below in (False, True)
    ]
    scale, step, bars = Scale.around(ends), Decimal(100) / len(months), []
    for number, (month, amounts) in enumerate(months):
        reached = {False: Decimal(0), True: Decimal(0)}
        for series, (label, amount) in enumerate(zip(labels, amounts, strict=True), 1):
            start = scale.y(reached[amount < 0])
            reached[amount < 0] += amount
            end = scale.y(reached[amount < 0])
            box = (step * number, min(start, end), step * 3 / 4, abs(start - end))
            x, y, width, height = map(_number, box)
            title = f"{month:%B %Y}, {label.lower()}: {money.display(amount, currency)}"
            if amount:
                bars.append(Bar(x, y, width, height, month, amount, title, series))
    dates = [
        Label(position, f"{months[index][0]:%b %Y}", anchor)
        for index, (position, anchor) in zip((0, len(months) // 2, -1), _PLACES, strict=True)
    ]
    return Chart(scale.levels(currency, 1), dates, _number(scale.y(Decimal(0))), bars=bars)


def _peak(past: Sequence[Point], at: datetime) -> Point:
    """The top of the step that a deposit made, or else the line at its time."""
    index = min(bisect_left(past, at, key=lambda point: point[0]), len(past) - 1)
    seen_at = past[index][0]
    step = max(point for point in past[index : index + 2] if point[0] == seen_at)
    return step if seen_at - at < _SEEN_WITHIN else (at, step[1])


def _dates(*days: date | None) -> list[Label]:
    return [
        Label(position, formats.current().dates.write(day, year=False), anchor)
        for day, (position, anchor) in zip(days, _PLACES, strict=True)
        if day
    ]


def _number(value: Decimal) -> str:
    return f"{value:.1f}"
