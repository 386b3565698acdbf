"""What stands between a month and its hand-over, and what to do about each."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import Literal, NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core import money
from finance_portal.core.text import count, day

from . import corrections, months, selectors
from .books.codes import Chart
from .lines import Statement
from .models import Coding, Line, Note, Purpose, Subtotal, TieOut, ValueAddRule
from .readings import TOLERANCE

MOST_NAMED = 3
ADVICE: dict[str, str] = {
    Note.NO_HISTORY: "Have it read now.",
    Note.HISTORY_BEHIND: "The portal keeps reading it, and after a day you can accept it.",
    Note.HISTORY_LOST: "The deposits that the portal observed stand in for it. Accept that.",
    Note.DIFFERENCE: "Ask Criteo, or accept it. An entry that comes later is posted then.",
    Note.NO_END: "Its books open when it is first seen. Accept it.",
    Note.GONE: "Record what became of any money on it, and accept it.",
    Note.RETIRED: "It may have gone on spending, so find out its true spend before you pay back.",
    Note.ESTIMATED: "Enter the true figure, or accept it: the next month absorbs the error.",
}


class Gap(NamedTuple):
    blocks: Literal["closing", "hand-over", ""]
    what: str
    advice: str
    remedy: Literal["read", "codes", "terms", "value_add", "earlier", ""] = ""


class Review(NamedTuple):
    line: Line
    advice: str
    may_enter: bool


def gaps(statement: Statement, tie_outs: Iterable[TieOut], waiting: int) -> Iterator[Gap]:
    month = statement.month
    if lost := selectors.lost_closing(month):
        was = "was closed" if lost.certain else "may have been closed"
        yield Gap(
            "",
            f"{months.name(month)} {was} before a restore on {day(lost.restored_at)} lost that.",
            "If its journal was imported then, reverse it before you import the new one.",
        )
    if not statement.closing:
        yield from _before_closing(month, waiting)
        if any(rule.inherited for rule in statement.period.terms.rules.values()):
            yield Gap(
                "",
                "Balances that Criteo bills, or retailer budgets, are booked as your own revenue.",
                "That is how earlier months were closed. An admin can confirm or change it.",
                "terms",
            )
    if unchosen := value_add_gap(tie_outs):
        yield unchosen
    posted = Coding.objects.filter(closing__month=month, code="")
    due = [] if statement.closing else Chart().codings(tie_outs)
    if uncoded := {Purpose(each.purpose).label for each in (*posted, *due) if not each.code}:
        yield Gap(
            "hand-over",
            f"No ledger account is set for: {', '.join(sorted(map(str, uncoded)))}.",
            "An admin sets them, before or after closing.",
            "codes",
        )


def value_add_gap(tie_outs: Iterable[TieOut]) -> Gap | None:
    """The portal cannot tell how Criteo counts value add, so it asks once revenue depends on it."""
    amounts = [
        money.display(each.value_add_at_stake, each.currency)
        for each in tie_outs
        if each.value_add_at_stake
    ]
    if not amounts or ValueAddRule.objects.exists():
        return None
    return Gap(
        "",
        f"Up to {' and '.join(amounts)} of the revenue to date may be value add.",
        "Nobody has said whether the spend that Criteo reports includes value add. If it does, "
        "revenue is too high and unspent funds are too low. Ask Criteo, and have an admin record "
        "the answer. The first open month then corrects the past.",
        "value_add",
    )


def _before_closing(month: date, waiting: int) -> Iterator[Gap]:
    due, ends_at, now = selectors.next_to_close(), selectors.ends_at(month), timezone.now()
    if due is None or month < due:
        yield Gap("closing", "It is before the portal's first month.", "It has no journal.")
        return
    if month > due:
        yield Gap("closing", f"{months.name(due)} is open.", "Months close in order.", "earlier")
    if now < ends_at:
        yield Gap("closing", "It has not ended in every account's time zone.", "Wait for its end.")
    elif number := (unread := selectors.unread(month)).count():
        yield Gap(
            "closing" if now < ends_at + TOLERANCE else "",
            f"Not read since the month ended: {_named(unread, number, 'account')}.",
            "Three hours after the end, their last seen spend stands in as an estimate.",
            "read",
        )
    if number := (lacking := selectors.lacking_history(month)).count():
        yield Gap(
            "closing",
            f"Criteo's history is not loaded for {_named(lacking, number, 'balance')}.",
            "One that fails six times in a row, or that an admin sets aside, is an exception.",
            "read",
        )
    elif waiting:
        what = f"Criteo's history has not caught up with {count(waiting, 'balance')}."
        yield Gap("closing", what, ADVICE[Note.HISTORY_BEHIND], "read")


def accounts_to_review(subtotals: QuerySet[Subtotal]) -> QuerySet[Account]:
    noted = subtotals.filter(Q(exceptions__gt=0) | Q(estimates__gt=0) | Q(leftovers__gt=0))
    return Account.objects.filter(pk__in=noted.values("account")).order_by("search_text", "pk")


def reviews(statement: Statement, accounts: Iterable[Account]) -> Iterator[Review]:
    for line in statement.lines(Account.objects.filter(pk__in=[each.pk for each in accounts])):
        if line.has_exception or line.estimated or line.leftover:
            notes = line.notes if line.has_exception else []
            advice = " ".join(ADVICE[note] for note in notes if note in ADVICE)
            yield Review(line, advice, not corrections.why_no_cutoff(line))


def _named(records: QuerySet[Account] | QuerySet[Balance], number: int, noun: str) -> str:
    names = ", ".join(map(str, records.order_by("search_text")[:MOST_NAMED]))
    return names if number <= MOST_NAMED else f"{count(number, noun)}, such as {names}"
