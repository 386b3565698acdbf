"""Billing beside the seeded months: reports that come early, late or again, and their releases."""

import random
from collections import defaultdict
from contextlib import suppress
from decimal import Decimal

from balances.billing.amounts import reconciling
from balances.billing.amounts.lines import Billing
from balances.billing.models import ReleasedLine, Tie
from balances.billing.reports import calendar
from balances.billing.runs.services import CannotRelease
from balances.statements import months
from balances.statements.models import Line, Purpose, Terms
from finance_portal.sandbox import true_cost
from tests.billing.formulas import confirm, fee
from tests.billing.releasing import release
from tests.billing.support import fetch_report
from tests.statements.books import JANUARY, exported, total


class Invoicing:
    def __init__(self, life, admin, seed):
        self.life, self.admin, self.random = life, admin, random.Random(seed)
        self.world, self.options = life.world, life.sandbox.options
        self.options.fees_in_spent = seed % 4 in (1, 2)
        self.options.credit_in_spent = seed % 3 == 1
        self.options.report_media_is_gross = seed % 3 != 2
        self.options.report_decimals = 9
        self.lagged, self.confirmed = set(), False

    def change_fees(self):
        self.world.set_fees(
            self.random.choice(self.life.accounts).id,
            demand_managed_rate=Decimal(self.random.randrange(20)) / 100,
            onsite_sponsored_products_enabled=self.random.random() < 0.7,
        )

    def give_media(self):
        give = self.random.choice([self.world.spend_credit, self.world.spend_unbillable])
        give(self.life.any_balance().id, self.life.amount() / 10 // 1 + 1)
        self.life.read()

    def fetch(self, month, *, lag=0):
        """A report that lags lacks the last spend of its month."""
        since_its_end = self.world.now() - self.life.end_of(self.life.promoted.id, month)
        self.options.report_lag_hours = lag and lag + int(since_its_end.total_seconds() // 3600)
        if lag:
            self.lagged.add(month)
        fetch_report(month)
        if not self.confirmed:
            options, self.confirmed = self.options, True
            headers = ("RetailerSSPFee", "ManagedServiceFee")
            confirm(
                self.admin,
                *(fee(header, in_spend=options.fees_in_spent) for header in headers),
                less_credit=options.report_media_is_gross,
                less_value_add=options.report_media_is_gross,
                credit_in_spend=options.credit_in_spent,
                value_add_in_spend=options.value_add_in_spent,
                unbillable_in_spend=False,
            )

    def bill(self, month):
        self.wait_for_the_end_of(month)
        self.fetch(month, lag=self.random.choice([0, 0, 20]))
        release(self.life.approver, month)

    def wait_for_the_end_of(self, month):
        self.life.books.go(max(self.world.now(), calendar.end_of(month)))

    def around_closing(self, month, close):
        """The first month is always billed. A later one may be left to the next release."""
        if month > JANUARY:
            self.fetch(self.random.choice(list(months.span(JANUARY, months.shift(month, -1)))))
        steps = [close] if month > JANUARY and self.random.random() < 0.2 else [close, self.bill]
        for step in self.random.sample(steps, len(steps)):
            step(month)

    def check_against_the_sandbox(self, span):
        self.wait_for_the_end_of(span[-1])
        for month in span:
            self.fetch(month)
        with suppress(CannotRelease):  # If nothing has changed.
            release(self.life.approver, span[-1])
        reconciling.reconcile_stale()
        billable, to_invoice, fees, drawn_down, released = (defaultdict(Decimal) for _ in range(5))
        for month in span:
            closed = Line.objects.filter(frozen_by__month=month, frozen_by__reopened_at=None)
            funded = set(closed.exclude(end_deposit=None).values_list("balance", flat=True))
            tied = {tie.balance_id for tie in Tie.objects.filter(month=month) if tie.holds}
            for key in self.world.balances:
                cost = true_cost(self.world, self.options, key, month)
                terms, charged = self.life.terms[month].get(key), cost.ssp_fee + cost.managed_fee
                ours = self.life.biller_of(key, month) == "Retailer"
                on_top = charged * (not self.options.fees_in_spent)
                if ours:
                    billable[key] += cost.billable
                    prepaid = terms == Terms.PREPAID and key in funded
                    to_invoice[key] += on_top if prepaid else cost.billable
                if key in tied and terms != Terms.NOT_OURS:
                    fees[key] += charged - on_top * (not ours)
            for amount in Billing(month).amounts():
                drawn_down[amount.balance_id] += amount.drawn_down
        for key, amount in ReleasedLine.objects.values_list("balance_id", "amount"):
            released[key] += amount
        to_date = [*span, months.shift(span[-1], 1)]
        journal = [row for month in to_date for row in exported("journal", month)]
        posted = [row for row in journal if row["purpose"] == Purpose.FEE_REVENUE.label]
        for key in self.life.balances:
            assert released[key] == to_invoice[key] == billable[key] - drawn_down[key]
            its = [row for row in posted if row["balance_id"] == key]
            assert total(its, "credit") - total(its, "debit") == fees[key]
        assert any(billable.values())
