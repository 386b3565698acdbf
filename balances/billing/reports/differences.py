"""What a version changes, against what stood before it. It is worked out once, and stored."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import QuerySet

from balances.models import Balance
from balances.statements import bulk
from balances.statements.lines import BALANCES_AT_ONCE, in_batches
from finance_portal.accounts.access import limit_of, visible
from finance_portal.core.db import writing
from finance_portal.core.people import Person

from ..models import Difference, Formula, Report, Total, VersionComparison
from ..models.comparison import Change
from . import coverage, selectors
from .cells import ZERO
from .comparing import rounded, working_media

ACCOUNTS_AT_ONCE = 40
_IN_USE = "in use"
_FIGURES = {"working_media": "Working media", "credit": "Credit", "value_add": "Value add"}
_KEY = ("account_id", "balance_id", "currency")
_LABELS = ("account_name", "balance_name")


@dataclass
class _Side:
    names: dict[str, str]
    figures: dict[str, Decimal]
    words: dict[str, str]


@dataclass
class _Columns:
    """The further columns, by key. Only those confirmed as fees are known to be money."""

    headers: dict[str, str]
    not_money: set[str]


def comparison(report: Report) -> VersionComparison:
    """Its reader makes it. It is made again only if a waiting version meets another in use."""
    against = _against(report)
    return report.comparisons.filter(ready=True, against=against).first() or _compare(report)


def listed(found: VersionComparison, user: Person | None = None) -> QuerySet[Difference]:
    """The balances that differ by a cent or more, with the largest change of money first."""
    return visible(found.differences.all(), user).order_by("-size", "pk")


def in_all(found: VersionComparison, user: Person | None = None) -> list[Change]:
    """Working media before the version and in it, labelled with each currency."""
    before, after = found.before, found.after
    if user and limit_of(user) is not None:
        sides = _earlier(found.report), found.report.totals.all()
        before, after = (working_media(visible(each, user)) for each in sides)
    return [Change(it, before.get(it, ZERO), after.get(it, ZERO)) for it in sorted(before | after)]


def note_use(report: Report) -> None:
    """Call inside `writing()`, before a version comes into use: what would change now does."""
    report.comparisons.filter(against=_against(report)).update(against=_IN_USE)


def _against(report: Report) -> str:
    if report.stood_at:
        return _IN_USE
    return selectors.stamp(report.month) if report.state == Report.State.HELD else "nothing"


def _earlier(report: Report) -> QuerySet[Total]:
    """What it replaced, or while it waits, what it would replace."""
    if report.state == Report.State.HELD:
        return coverage.covered(report)
    return Total.objects.filter(replaced_by=report)


def _compare(report: Report) -> VersionComparison:
    """In short transactions, some accounts at a time."""
    made = VersionComparison(report=report, against=_against(report))
    earlier, later = _earlier(report), report.totals.all()
    made.before, made.after = working_media(earlier), working_media(later)
    with writing():
        made.save()
    if made.before:
        _store(made, earlier, later)
    with writing():
        report.comparisons.filter(ready=True).delete()
        made.ready = True
        made.save(update_fields=["ready"])
    return made


def _store(made: VersionComparison, *sides: QuerySet[Total]) -> None:
    headers: dict[str, str] = {}
    for report in (*Report.objects.filter(pk__in=sides[0].values("report")), made.report):
        headers |= report.further
    formula = Formula.objects.order_by("pk").last()
    fees = {key for key, column in formula.columns.items() if column["fee"]} if formula else set()
    columns = _Columns(headers, not_money=headers.keys() - fees)
    # By ID, since no index leads from a version and an account to their totals.
    ids: defaultdict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for place, totals in enumerate(sides):
        for account_id, key in totals.values_list("account_id", "pk").iterator():
            ids[account_id][place].append(key)
    for batch in in_batches(sorted(ids), ACCOUNTS_AT_ONCE):
        before, after = (
            _sides([key for account_id in batch for key in ids[account_id][place]])
            for place in (0, 1)
        )
        if found := list(_differences(made, before, after, columns)):
            _name_from_the_mirror([each for each in found if not each.balance_name])
            insert = bulk.prepare(Difference, found)
            with writing():
                insert()


def _name_from_the_mirror(unnamed: list[Difference]) -> None:
    mirrored = Balance.objects.only("account_id", "name").in_bulk({d.balance_id for d in unnamed})
    for each in unnamed:
        if (balance := mirrored.get(each.balance_id)) and balance.account_id == each.account_id:
            each.balance_name = balance.name


def _sides(ids: list[int]) -> dict[tuple[str, ...], _Side]:
    sides: dict[tuple[str, ...], _Side] = {}
    fields = (*_KEY, *_LABELS, *_FIGURES, "further", "unbillable", "po_number", "budget_model")
    for batch in in_batches(sorted(ids), BALANCES_AT_ONCE):
        for total in Total.objects.filter(pk__in=batch).order_by("pk").values(*fields):
            names = {name: total[name] for name in _LABELS}
            words = {"PO number": total["po_number"], "Budget model": total["budget_model"]}
            key = tuple(total[name] for name in _KEY)
            figures = sides.setdefault(key, _Side(names, defaultdict(Decimal), words)).figures
            for name, label in _FIGURES.items():
                figures[f"{label}, unbillable" if total["unbillable"] else label] += total[name]
            for name, figure in total["further"].items():
                figures[name] += figure
    return sides


def _differences(
    made: VersionComparison,
    before: dict[tuple[str, ...], _Side],
    after: dict[tuple[str, ...], _Side],
    columns: _Columns,
) -> Iterator[Difference]:
    for key in sorted(before.keys() | after.keys()):
        old, new = before.get(key), after.get(key)
        if old == new:
            continue
        figures = list(_changed_figures(old, new, columns, currency=key[2]))
        words = list(_changed_words(old, new)) if old and new else []
        if figures or words:
            yield Difference(
                comparison=made,
                **dict(zip(_KEY, key, strict=True)),
                **(after if new else before)[key].names,
                is_new=old is None,
                is_gone=new is None,
                size=float(
                    max((abs(it.by or ZERO) for it in figures if it.is_money), default=ZERO)
                ),
                figures=[[it.label, f"{it.before}", f"{it.after}", it.is_money] for it in figures],
                words=words,
            )


def _changed_figures(
    old: _Side | None, new: _Side | None, columns: _Columns, *, currency: str
) -> Iterator[Change]:
    figures = [side.figures if side else {} for side in (old, new)]
    for name in figures[0] | figures[1]:
        was, now = (rounded(each.get(name, ZERO), currency) for each in figures)
        if was != now:
            yield Change(columns.headers.get(name, name), was, now, name not in columns.not_money)


def _changed_words(old: _Side, new: _Side) -> Iterator[list[str]]:
    for label, word in old.words.items():
        if word != new.words[label]:
            yield [label, word, new.words[label]]
