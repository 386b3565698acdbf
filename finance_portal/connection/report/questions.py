"""What Criteo's documents leave open, and what the sample says about it. Answers are counts."""

from collections import Counter
from collections.abc import Callable, Iterator
from datetime import timedelta

from django.utils import timezone

from finance_portal.criteo import records
from finance_portal.criteo.records import history_amount

from ..sampling import Sample, adds_up

Question = Callable[[Sample], Iterator[str]]
NOT_ANSWERED = "not answered by this sample"
# These take a write, or watching for a time.
_BEYOND_A_SAMPLE = (
    "How soon does a write appear in history?",
    "How far does spent lag, and can it fall?",
    "How are fees computed from spend?",
)
_questions: dict[str, Question] = {}


def answers(sample: Sample) -> dict[str, object]:
    found = {text: Counter(ask(sample)) or NOT_ANSWERED for text, ask in _questions.items()}
    return {**found, **dict.fromkeys(_BEYOND_A_SAMPLE, NOT_ANSWERED)}


def _asks(text: str) -> Callable[[Question], Question]:
    return lambda question: _questions.setdefault(text, question)


def _yes(answer: object) -> str:
    return "yes" if answer else "no"


def _histories(sample: Sample) -> Iterator[tuple[records.Balance, list[records.HistoryEntry]]]:
    balances = {b.id: b for name in ("balances", "balance") for b in sample.records(name)}
    for read in sample.of("history"):
        if read.listing.records:
            yield balances[read.about], read.listing.records


@_asks("Does a list hold as many records as it announces?")
def _totals(sample: Sample) -> Iterator[str]:
    for read in sample.reads:
        if (
            read.replies
            and not read.error
            and read.operation not in ("me", "balance", "create_report")
        ):
            yield f"{read.operation}: {_yes(not read.listing.shortfall)}"


@_asks("How is the list of balances paged?")
def _paging(sample: Sample) -> Iterator[str]:
    for read in sample.of("balances"):
        for reply in read.replies:
            if isinstance(block := reply.get("metadata") or reply.get("meta"), dict):
                yield "by index" if "currentPageIndex" in block else "by offset"


@_asks("Under which type of account is a retailer budget listed?")
def _budgets(sample: Sample) -> Iterator[str]:
    retailers = {each.id for each in sample.records("accounts") if each.type == "supply"}
    for read in sample.of("balances"):
        holder = "supply" if read.about in retailers else "demand"
        yield from (holder for balance in read.listing.records if balance.retailer_id)


@_asks("Does an entry that moves funds carry a memo?")
def _memos(sample: Sample) -> Iterator[str]:
    funds = ("balance_added", "balance_removed")
    yield from (_yes(entry.memo) for entry in sample.records("history") if entry.type in funds)


@_asks("What is the sign of changeValue on a removal?")
def _signs(sample: Sample) -> Iterator[str]:
    for entry in sample.records("history"):
        if entry.type == "balance_removed":
            change = history_amount(entry.change)
            yield "absent" if change is None else "negative" if change < 0 else "positive"


@_asks("In which order is history listed?")
def _order(sample: Sample) -> Iterator[str]:
    for _, entries in _histories(sample):
        times = [entry.at for entry in entries]
        if len(set(times)) > 1:
            newest_first = "newest first" if times == sorted(times, reverse=True) else "neither"
            yield "oldest first" if times == sorted(times) else newest_first


@_asks("Does history end at the deposit?")
def _sums(sample: Sample) -> Iterator[str]:
    yield from (_yes(adds_up(entries, balance)) for balance, entries in _histories(sample))


@_asks("Is updatedAt later than the last entry, on a balance that has spent?")
def _updates(sample: Sample) -> Iterator[str]:
    for balance, entries in _histories(sample):
        if balance.spent and balance.updated_at:
            yield _yes(balance.updated_at > max(e.at for e in entries) + timedelta(seconds=5))


@_asks("Does spent pass deposited?")
def _overspend(sample: Sample) -> Iterator[str]:
    capped = (each for each in sample.records("balances") if each.deposited is not None)
    yield from (_yes(balance.spent > balance.deposited) for balance in capped)


@_asks("Is money left on a balance that has ended before its end date?")
def _ended_early(sample: Sample) -> Iterator[str]:
    today = timezone.now().date()
    for balance in sample.records("balances"):
        if balance.status == "ended" and (balance.end_date is None or balance.end_date > today):
            yield _yes(balance.remaining)


@_asks("Does a campaign carry drawableBalanceIds?")
def _drawable(sample: Sample) -> Iterator[str]:
    yield from (_yes(c.drawable_balance_ids is not None) for c in sample.records("campaigns"))


@_asks("Does drawableBalanceIds include a balance that has ended?")
def _drawable_ended(sample: Sample) -> Iterator[str]:
    ended = {balance.id for balance in sample.records("balances") if balance.status == "ended"}
    drawable = {each.id: each.drawable_balance_ids for each in sample.records("campaigns")}
    for read in sample.of("balance_campaigns"):
        for campaign in read.listing.records if read.about in ended else []:
            if (ids := drawable.get(campaign.id)) is not None:
                yield _yes(read.about in ids)
