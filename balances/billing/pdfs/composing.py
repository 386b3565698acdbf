"""Gathering what one advertiser's statement says. Every query here names that one account."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from balances.handover.models import Customer
from balances.models import Balance
from balances.statements import months
from balances.statements.lines import Statement
from balances.statements.models import Line
from balances.statements.selectors import ends_at, first_month
from finance_portal.accounts.access import visible
from finance_portal.accounts.models import Account
from finance_portal.core.people import Person
from finance_portal.core.text import day

from ..amounts.amount import Amount
from ..amounts.campaigns import Campaign
from ..amounts.lines import Billing
from ..models import DraftLine, ReleasedLine
from ..models.report import MATCHED
from ..reports import selectors as reports
from ..reports.calendar import days_of
from ..runs import drafts, plans, subtraction
from ..runs import selectors as runs
from . import funds
from .charges import Billed, Charges
from .paper import Fact, Paper, Table, details

UNRELEASED = "This month’s billing has yet to be released, so the figures may change."


@dataclass
class _Section:
    """An advertiser's month in one currency."""

    spend: list[tuple[Amount, list[Campaign]]] = field(default_factory=list)
    billed: list[Billed] = field(default_factory=list)
    funds: list[Line] = field(default_factory=list)


class Composer:
    """One month. It takes no account of who asks for a paper: check `advertisers` first."""

    def __init__(self, month: date) -> None:
        self.month = month
        self._billing, self._statement = Billing(month), Statement(month)
        self._released = runs.coverings().filter(month=month).exists()
        self._has_funds = month >= (first_month() or date.max)

    def advertisers(self, user: Person, account_id: str | None = None) -> dict[str, str]:
        """Names by ID, of those with spend, a billing line or funds."""
        only = Q() if account_id is None else Q(account_id=account_id)
        accounts = visible(Account.objects.all(), user, "pk")
        accounts = accounts if account_id is None else accounts.filter(pk=account_id)
        billed, reported = self._lines(), reports.totals(self.month)
        in_use = (Exists(each.filter(account_id=OuterRef("pk"))) for each in (reported, billed))
        funded = Exists(self._funded().filter(account_id=OuterRef("pk"))) & ~Q(type="supply")
        names = dict(accounts.filter(Q(*in_use, funded, _connector=Q.OR)).values_list("pk", "name"))
        for found in (billed, reports.rare_totals(self.month, ~MATCHED)):
            unknown = found.filter(only).exclude(account_id__in=Account.objects.values("pk"))
            named = visible(unknown.order_by(), user).values_list("account_id", "account_name")
            names.update(named.distinct())
        return names

    def paper(self, account_id: str) -> Paper:
        account = Account.objects.filter(pk=account_id).first()
        amounts = list(self._billing.amounts(account_ids=[account_id]))
        amounts.sort(key=lambda each: (each.name.casefold(), each.balance_id))
        released = list(self._lines().filter(account_id=account_id))
        sections = self._sections(account_id, amounts, released)
        if account and not sections:
            sections[account.currency] = _Section()
        headline, tables = [], []
        for currency, section in sorted(sections.items()):
            suffix = f", {currency}" if len(sections) > 1 else ""
            facts, parts = self._content(currency, section)
            headline += [replace(each, label=each.label + suffix) for each in facts]
            tables += [replace(each, title=each.title + suffix) for each in parts if each.rows]
        names = [each.account_name for each in amounts] + [each.account_name for each in released]
        name = account.name if account else next(filter(None, names), f"Account {account_id}")
        company = account.company_name if account else ""
        return Paper(
            month=months.name(self.month),
            advertiser=name,
            account_id=account_id,
            addressee=details("" if company == name else company),
            issued=day(timezone.localdate()),
            facts=self._facts(account_id, sorted(sections)),
            headline=headline,
            tables=tables,
            draft=self._why_no_charge or ("" if self._released else UNRELEASED),
        )

    def _sections(
        self, account_id: str, amounts: list[Amount], released: list[ReleasedLine]
    ) -> dict[str, _Section]:
        """By currency. Before the release, what it would take over from other months is billed."""
        found: dict[str, _Section] = defaultdict(_Section)
        for amount, campaigns in self._billing.campaigns(amounts):
            found[amount.currency].spend.append((amount, campaigns))
        for line in released:
            about = (line.month, line.name, line.po_number)
            billed = Billed(*about, line.amount, line.fees, line.corrects, line.number)
            found[line.currency].billed.append(billed)
        for due in () if self._released else self._due.filter(account_id=account_id):
            about = (due.month, due.name, due.po_number)
            billed = Billed(*about, due.due, due.fees_due, due.month in self._plan.billed)
            found[due.currency].billed.append(billed)
        if self._has_funds:
            lines = self._statement.lines(Account.objects.filter(pk=account_id))
            for held in filter(funds.has_funds, lines):
                found[held.currency].funds.append(held)
        return found

    def _content(self, currency: str, section: _Section) -> tuple[list[Fact], list[Table]]:
        recipe = None if self._why_no_charge else self._billing.recipe
        charges = Charges(
            self.month, currency, recipe, section.spend, section.billed, self._released
        )
        return [*charges.headline(), *funds.headline(section.funds)], [
            charges.summary(),
            charges.lines(),
            funds.table(section.funds, closed=self._statement.closing is not None),
            charges.by_campaign(),
            charges.apart(),
        ]

    def _facts(self, account_id: str, currencies: list[str]) -> list[Fact]:
        _, last = days_of(self.month)
        customer = Customer.objects.filter(account=account_id).first()
        facts = {
            "Period": f"1 to {day(last)}",
            "Account": account_id,
            "Customer number": customer.number if customer else "",
            "Currency": ", ".join(currencies),
        }
        return [Fact(label, value) for label, value in facts.items() if value]

    @cached_property
    def _why_no_charge(self) -> str:
        if not (why_not := subtraction.why_not(self._billing)):
            return ""
        if why_not == self._billing.why_not:
            return "What is billed for this month has yet to be decided, so no charge is stated."
        return "A billing report for this month is missing, so no charge is stated."

    def _lines(self) -> QuerySet[ReleasedLine]:
        found = ReleasedLine.objects.filter(release__month=self.month, release__withdrawal=None)
        return found.order_by("pk")

    def _funded(self) -> QuerySet[Line] | QuerySet[Balance]:
        if closing := self._statement.closing:
            return closing.lines.filter(dormant=False).exclude(start_deposit=None, end_deposit=None)
        if not self._has_funds:
            return Balance.objects.none()
        running = Balance.objects.filter(gone_at=None).exclude(end_date__lt=self.month)
        return running.exclude(deposited=None).exclude(created_at__gte=ends_at(self.month))

    @cached_property
    def _plan(self) -> plans.Plan:
        return plans.plan(self.month, drafts.ask_for(self.month))

    @property
    def _due(self) -> QuerySet[DraftLine]:
        return self._plan.lines().exclude(month=self.month).order_by("month", "position")
