"""The questions behind a formula, each with its answers and what the retailer's data says."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from balances.statements.models import ValueAddRule

from ..models import Report
from ..reports import selectors
from . import formulas
from .agreement import CREDIT, UNBILLABLE, VALUE_ADD, Count
from .recipe import Column, Recipe


class Answer(NamedTuple):
    label: str
    sign: int  # How the figure then enters Criteo's spend, beside working media.
    less: bool = False
    fee: bool = False
    billed: bool = False
    in_spend: bool | None = False  # None leaves that open.


FOR_COLUMN = {
    "none": Answer("Not a fee", 0),
    "within": Answer(
        "A fee to bill, within Criteo's spend", 1, fee=True, billed=True, in_spend=True
    ),
    "on_top": Answer("A fee to bill, on top of Criteo's spend", 0, fee=True, billed=True),
    "free_within": Answer("A fee not to bill, within Criteo's spend", 1, fee=True, in_spend=True),
    "free": Answer("A fee not to bill, outside Criteo's spend", 0, fee=True),
}
FOR_GIFT = {
    "less": Answer("Subtract: in working media, and not in Criteo's spend", -1, less=True),
    "plain": Answer("Do not subtract: in neither working media nor Criteo's spend", 0),
    "less_within": Answer(
        "Subtract: in both working media and Criteo's spend", 0, less=True, in_spend=True
    ),
    "within": Answer(
        "Do not subtract: in Criteo's spend, and not in working media", 1, in_spend=True
    ),
}
# While nothing shows how Criteo counts value add, the books go on asking when it matters.
FOR_UNSEEN_VALUE_ADD = {
    "less": Answer("Subtract: working media includes it", -1, less=True, in_spend=None),
    "plain": Answer("Do not subtract: working media leaves it out", 0, in_spend=None),
}
FOR_UNBILLABLE = {
    "within": Answer("Criteo's spend includes them", 1, in_spend=True),
    "outside": Answer("Criteo's spend leaves them out", 0),
}


class Topic(NamedTuple):
    key: str
    title: str
    answers: Mapping[str, Answer]
    chosen: str | None
    evidence: Count
    note: str = ""


def columns(recipe: Recipe | None) -> dict[str, str]:
    """The headers that need an answer, by key. Those that sound like a fee come first."""
    found = {key: each.header for key, each in recipe.columns.items()} if recipe else {}
    found |= selectors.further_columns()
    for report in Report.objects.filter(state=Report.State.CURRENT):
        mixed = (k for k in report.wordy if k not in found and formulas.has_numbers(report, k))
        found |= {key: report.further[key] for key in list(mixed)}
    return {key: found[key] for key in sorted(found, key=lambda key: ("fee" not in key, key))}


def topics(
    recipe: Recipe | None, headers: Mapping[str, str], counts: Mapping[str, Count]
) -> Iterator[Topic]:
    was = recipe or Recipe()

    def topic(key: str, title: str, answers: Mapping[str, Answer], **given: bool) -> Topic:
        fitting = (
            name
            for name, answer in answers.items()
            if all(getattr(answer, field) in (value, None) for field, value in given.items())
        )
        chosen = next(fitting, None) if recipe and given else None
        return Topic(key, title, answers, chosen, counts[key])

    yield topic(CREDIT, "Credits", FOR_GIFT, less=was.less_credit, in_spend=was.credit_in_spend)
    answers, note = _for_value_add(counts[VALUE_ADD])
    given = {"less": was.less_value_add, "in_spend": was.value_add_in_spend}
    yield topic(VALUE_ADD, "Value add", answers, **given)._replace(note=note)
    for key, header in headers.items():
        column = was.columns.get(key)
        names = ("fee", "billed", "in_spend") if column else ()
        yield topic(key, header, FOR_COLUMN, **{name: getattr(column, name) for name in names})
    if counts[UNBILLABLE].judged:
        note = "They are never billed. This only decides how the report is tied to the statement."
        found = topic(
            UNBILLABLE, "Unbillable rows", FOR_UNBILLABLE, in_spend=was.unbillable_in_spend
        )
        yield found._replace(note=note)


def recipe_of(
    earlier: Recipe | None, answers: Mapping[str, Answer], further: Mapping[str, Column]
) -> Recipe:
    """`further` has each column's header, rate and the months that may lack it."""
    credit, gift, unbillable = answers[CREDIT], answers[VALUE_ADD], answers.get(UNBILLABLE)
    decided = {}
    for key, column in further.items():
        answer = answers[key]
        decided[key] = column._replace(
            fee=answer.fee,
            billed=answer.billed,
            in_spend=bool(answer.in_spend),
            rate=column.rate if answer.fee else "",
        )
    return Recipe(
        less_credit=credit.less,
        less_value_add=gift.less,
        credit_in_spend=bool(credit.in_spend),
        value_add_in_spend=bool(gift.in_spend),
        unbillable_in_spend=(
            bool(unbillable.in_spend) if unbillable else (earlier or Recipe()).unbillable_in_spend
        ),
        columns=decided,
    )


def _for_value_add(count: Count) -> tuple[Mapping[str, Answer], str]:
    """What the books were told is not asked again, unless the data speaks against it."""
    if (rule := ValueAddRule.objects.first()) is None:
        if count.judged:
            return FOR_GIFT, "This also tells the books whether Criteo's spend includes value add."
        return FOR_UNSEEN_VALUE_ADD, ""
    told = "includes" if rule.in_spend else "leaves out"
    note = f"An admin has told the books that Criteo's spend {told} value add."
    fitting = {name: each for name, each in FOR_GIFT.items() if each.in_spend == rule.in_spend}
    if count.best in (None, *(each.sign for each in fitting.values())):
        return fitting, note
    return FOR_GIFT, f"{note} Your data speaks against that. Another answer here changes it too."
