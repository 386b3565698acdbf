"""Which formula a month goes by, and whether it fits the month's report."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from balances.statements import months
from balances.statements.models import ValueAddRule

from ..models import Formula, KeptFormula, Report
from ..reports import selectors
from .recipe import Recipe

UNCONFIRMED = "No admin has confirmed what is billed yet."


class Question(NamedTuple):
    """A further column about which an admin must decide before the month is billed."""

    month: date
    key: str
    header: str
    is_new: bool  # Or else it is a billed fee that the report lacks.

    def __str__(self) -> str:
        report = f"The report for {months.name(self.month)}"
        if self.is_new:
            return f"{report} has a new column, “{self.header}”, which may be a fee."
        return f"{report} lacks the billed fee “{self.header}”, or has text among its amounts."


def latest() -> Formula | None:
    return Formula.objects.select_related("by").order_by("pk").last()


def current() -> Recipe | None:
    """For months that are not billed yet. What it says of Criteo's spend holds for all months."""
    formula = latest()
    in_spend = formula is not None and ValueAddRule.objects.filter(in_spend=True).exists()
    return Recipe.of(formula, value_add_in_spend=in_spend) if formula else None


def for_month(month: date) -> tuple[Formula, Recipe] | None:
    """A billed month keeps its formula. Only a column new to that goes by a later one."""
    kept = KeptFormula.objects.filter(month=month).select_related("formula__by").first()
    if (formula := kept.formula if kept else latest()) is None:
        return None
    recipe = Recipe.of(formula)
    columns = dict(recipe.columns)
    for later in Formula.objects.filter(pk__gt=formula.pk).order_by("pk") if kept else ():
        for key, column in Recipe.of(later).columns.items():
            columns[key] = columns.get(key, column)._replace(lacking=column.lacking)
    return formula, replace(recipe, columns=columns)


def keep_for(month: date) -> None:
    """Call inside the `writing()` that bills the month. Later formulas then leave it alone."""
    formula = Formula.objects.latest("pk")
    KeptFormula.objects.get_or_create(month=month, defaults={"formula": formula})


def let_go(month: date) -> None:
    """Call inside `writing()`, when it turns out that nothing of the month was billed."""
    KeptFormula.objects.filter(month=month).delete()


def questions(month: date, recipe: Recipe) -> list[Question]:
    found = (each for report in _with_rows(month) for each in _questions(report, recipe))
    return list({each.key: each for each in found}.values())


def open_questions(reported: Iterable[date]) -> list[Question]:
    """There are none before the first formula."""
    recipes = ((month, for_month(month)) for month in reported)
    return [each for month, found in recipes if found for each in questions(month, found[1])]


def has_numbers(report: Report, key: str) -> bool:
    return report.totals.filter(stands=True, further__contains=f"{json.dumps(key)}:").exists()


def _with_rows(month: date) -> list[Report]:
    return list(selectors.standing(month).exclude(row_count=0))


def _questions(report: Report, recipe: Recipe) -> Iterator[Question]:
    for key, header in report.further.items():
        if key not in recipe.columns and has_numbers(report, key):
            yield Question(report.month, key, header, is_new=True)
    for key, column in recipe.fees.items():
        if column.billed and _lacks(report, key) and not _excused(report.month, key, recipe):
            yield Question(report.month, key, column.header, is_new=False)


def _lacks(report: Report, key: str) -> bool:
    return key not in report.further or key in report.wordy


def _excused(month: date, key: str, recipe: Recipe) -> bool:
    """A column that has gone for good is asked about once, and again only if it came back."""
    while f"{month:%Y-%m}" not in recipe.columns[key].lacking:
        month = months.shift(month, -1)
        if not any(key not in report.further for report in _with_rows(month)):
            return False
    return True
