"""Comparing a month's report with its statement, and handing what ties down to the books."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal

from django.db.models import Sum

from balances.statements import bulk, months, reporting
from balances.statements import selectors as statements
from balances.statements.lines import BALANCES_AT_ONCE, Statement, in_batches
from balances.statements.models import Basis, Cutoff, Line, Reported, Terms
from finance_portal.accounts.models import Account
from finance_portal.core.db import writing
from finance_portal.core.text import searchable

from ..models import Acceptance, Tie, Total
from ..reports import calendar, selectors
from . import formulas
from .amount import Amount, Part
from .billers import CRITEO
from .comparing import NO_LIMIT, Comparison, Verdict, margin
from .figures import ZERO, Figures, cents
from .lines import Billing
from .recipe import Recipe

UNEXPLAINED = "No likely cause was found. Compare its line items with Commerce Max."
PAST_BY_REPORT = "It is past the cap by the report, and not by the statement."
PAST_WITH_FEES = "Its spend is within the cap, but not with the fees that are billed on top."
MISPLACED = "Another balance of the account differs by as much the other way."


class TieOut:
    def __init__(self, billing: Billing) -> None:
        self._billing, self._month = billing, billing.month
        self._statement, self._facts = Statement(self._month), formulas.current() or Recipe()
        settled_at = calendar.final_at(self._month)
        self._early = selectors.standing(self._month).filter(at__lt=settled_at).exists()
        accepted = Acceptance.objects.filter(month=self._month).select_related("by")
        self._accepted = {(each.balance_id, each.difference): each for each in accepted}

    def work_out(self) -> None:
        """In short transactions. Doing it again changes nothing."""
        seen = set()
        for lines in self._lines():
            seen.update(ids := [line.balance_id for line in lines])
            amounts = self._amounts(ids)
            compared = self._compare(lines, amounts)
            if not self._statement.closing and (again := self._replace_cutoffs(compared)):
                compared |= self._compare(again, amounts)
            self._store(ids, list(compared.values()))
        named = set(selectors.totals(self._month).values_list("balance_id", flat=True))
        named.update(Tie.objects.filter(month=self._month).values_list("balance_id", flat=True))
        for rest in in_batches(sorted(named - seen), BALANCES_AT_ONCE):
            amounts_left = self._billing.of_balances(rest)
            self._store(rest, [Comparison([each], None, self._facts) for each in amounts_left])

    def _lines(self) -> Iterator[list[Line]]:
        statement = self._statement
        if statement.closing:
            ids = list(statement.closing.lines.order_by("pk").values_list("pk", flat=True))
            for batch in in_batches(ids, BALANCES_AT_ONCE):
                yield list(Line.objects.filter(pk__in=batch))
        elif self._month >= (statements.first_month() or date.max):
            for worked in statement.batches(Account.objects.all(), statement.period):
                yield [line for line, _ in worked]

    def _amounts(self, ids: Sequence[str]) -> dict[str, list[Amount]]:
        found = defaultdict(list)
        for amount in self._billing.of_balances(ids):
            found[amount.balance_id].append(amount)
        return found

    def _compare(
        self, lines: list[Line], amounts: dict[str, list[Amount]]
    ) -> dict[str, Comparison]:
        ids, bounds = [line.balance_id for line in lines], reporting.bounds(lines)
        before = Tie.objects.filter(month=months.shift(self._month, -1), balance_id__in=ids)
        earlier = {tie.balance_id: tie for tie in before.exclude(difference=0, off_by=None)}
        doubts = self._start_doubts(ids)
        compared = {}
        for key, line in zip(ids, lines, strict=True):
            doubt = doubts.get(key, NO_LIMIT if _opens_from_a_guess(line) else ZERO)
            its = amounts.get(key, [])
            compared[key] = Comparison(
                its, line, self._facts, bounds.get(key), doubt, earlier.get(key)
            )
        return compared

    def _start_doubts(self, ids: Sequence[str]) -> dict[str, Decimal]:
        previous = self._statement.previous
        ends = previous.lines.all() if previous else Cutoff.objects.filter(month=self._month)
        return dict(
            ends.filter(balance__in=ids).exclude(doubt=None).values_list("balance", "doubt")
        )

    def _replace_cutoffs(self, compared: dict[str, Comparison]) -> list[Line]:
        """Returns the lines that this changed."""
        ends = []
        for each in compared.values():
            if each.line and each.bounds and (each.is_plain or not self._billing.why_not):
                stands = each.line.end_spend if each.line.end_basis == Basis.REPORTED else None
                if each.true_end != stands:
                    ends.append((each.line, each.true_end))
        if not ends:
            return []
        reporting.replace_cutoffs(self._month, ends)
        accounts = {line.account_id: line.account for line, _ in ends}
        ids = [line.balance_id for line, _ in ends]
        return [line for line, _ in self._statement.work_out(ids, accounts, self._statement.period)]

    def _store(self, ids: Collection[str], compared: Sequence[Comparison]) -> None:
        compared = [each for each in compared if each.amounts or each.spent]
        self._recall_replaced([each for each in compared if each.difference])
        on_top = self._earlier_fees_on_top(ids)
        ties = [self._tie(each, on_top) for each in compared]
        _explain_the_rest(ties)
        for each, tie in zip(compared, ties, strict=True):
            if tie.past_cap and each.line and (each.line.closing or ZERO) >= 0:
                why = PAST_BY_REPORT if each.difference and not tie.holds else PAST_WITH_FEES
                tie.cause = f"{tie.cause} {why}".strip()
        recipe, figures = None if self._billing.why_not else self._billing.recipe, {}
        for each, tie in zip(compared, ties, strict=True):
            if recipe and each.line and tie.holds:
                figures[tie.balance_id] = reported = each.for_books(each.line, recipe)
                reported.month = self._month
        insert = bulk.prepare(Tie, ties)
        with writing():
            Tie.objects.filter(month=self._month, balance_id__in=ids).delete()
            insert()
            # While a column waits for an admin, the books keep what they had.
            if recipe:
                reporting.replace_figures(self._month, ids, figures)

    def _recall_replaced(self, differing: Sequence[Comparison]) -> None:
        replaced = Total.objects.filter(
            replaced_by__in=selectors.standing(self._month),
            balance_id__in=[each.subject.balance_id for each in differing],
        )
        before: defaultdict[str, Decimal] = defaultdict(Decimal)
        for total in replaced:
            if self._facts.unbillable_in_spend or not total.unbillable:
                before[total.balance_id] += self._facts.counted(Figures.of(total))
        for each in differing:
            each.reported_before = before.get(each.subject.balance_id)

    def _earlier_fees_on_top(self, ids: Collection[str]) -> dict[str, Decimal]:
        earlier = Reported.objects.filter(balance__in=ids, month__lt=self._month)
        return dict(earlier.values_list("balance").annotate(Sum("fees_on_top")))

    def _tie(self, each: Comparison, on_top: dict[str, Decimal]) -> Tie:
        named = each.subject
        verdict, cause = each.judge(early=self._early)
        accepted = self._accepted.get((named.balance_id, each.difference))
        if accepted and verdict == Verdict.DIFFERS and each.amounts:
            verdict, cause = Verdict.ACCEPTED, f"Accepted by {accepted.by}: {accepted.reason}"
        remarks = dict.fromkeys(amount.remark for amount in each.amounts)
        end, line = each.true_end, each.line
        labels = (named.account_name, named.name, named.po_number)
        return Tie(
            month=self._month,
            account_id=named.account_id,
            account_name=named.account_name,
            balance_id=named.balance_id,
            name=named.name,
            po_number=named.po_number,
            currency=each.currency,
            search_text=searchable(*labels, named.account_id, named.balance_id),
            reported=each.reported if each.amounts and each.same_currency else None,
            spent=each.spent,
            difference=each.difference,
            verdict=verdict,
            cause=cause,
            remark=" ".join(filter(None, remarks)),
            off_by=end - line.end_spend if line and end is not None else None,
            firm=each.firm and bool(each.amounts),
            unknown=any(map(_is_unknown, each.amounts)),
            unreported=not each.amounts,
            no_po=not named.po_number and bool(each.part(Part.BILLABLE)),
            past_cap=self._past_cap(each, on_top.get(named.balance_id, ZERO)),
        )

    def _past_cap(self, each: Comparison, earlier_on_top: Decimal) -> Decimal | None:
        """By the statement or the report. In arrears, fees on top are invoiced under the PO too."""
        line, recipe = each.line, self._billing.recipe
        if line is None or line.closing is None:
            return None
        past = -line.closing - (line.end_settled or ZERO)
        if each.difference and each.firm and each.difference > margin(each.reported, line.currency):
            past += each.difference
        if line.terms == Terms.ARREARS and recipe:
            past += earlier_on_top + recipe.fees_on_top(each.part(Part.BILLABLE), self._facts)
        past = cents(past, line.currency)
        return past if past > 0 else None


def _is_unknown(amount: Amount) -> bool:
    """A retailer does not see the balances of the network's advertisers, whom Criteo bills."""
    return not amount.known and amount.billed_by != CRITEO and any(amount.exact.values())


def _opens_from_a_guess(line: Line) -> bool:
    return line.start_basis in (Basis.ESTIMATED, Basis.UNREAD)


def _explain_the_rest(ties: Sequence[Tie]) -> None:
    """A line item that drew on two balances may be shown on one of them."""
    differing = [tie for tie in ties if tie.verdict == Verdict.DIFFERS and tie.difference]
    sizes = {(tie.account_id, round(tie.difference)) for tie in differing}
    for tie in differing:
        if round(tie.difference) and (tie.account_id, -round(tie.difference)) in sizes:
            tie.cause = f"{MISPLACED} The report may show a line item's spend on one of the two."
        tie.cause = tie.cause or UNEXPLAINED
