"""Seeded months in which everything happens. After every closing, the three rules hold.

In the end, what all the runs of billing released is the billable spend that no deposit paid.

The figures to meet are the sandbox's own. TEST_BOOKS_SEEDS=50 lives through more of them.
"""

import os
import random
import re
from collections import defaultdict
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from beancount import loader

from balances.statements import corrections, months, selectors, thinning
from balances.statements.models import Basis, LedgerAccount, Move, Purpose, Terms, TermsRule, TieOut
from balances.statements.services import CannotClose
from finance_portal.core.dates import midnight
from finance_portal.sandbox.records import Gift
from finance_portal.sandbox.spend import SpendProfile
from finance_portal.sync.services import refresh_now
from tests.statements.books import JANUARY, close, exported, lines, reopen, total
from tests.statements.invoicing import Invoicing
from tests.statements.restoring import Backup, copy_of_database
from tests.support.actions import mirrored

MONTHS = 4
STEPS_A_MONTH = 10
BILLERS = {"billByRetailer": "Retailer", "billByCriteo": "Criteo"}
FUNDS, REVENUE, FEES = Purpose.FUNDS.label, Purpose.REVENUE.label, Purpose.FEE_REVENUE.label


class Life:
    def __init__(self, books, sandbox, approver, admin, folder, seed):
        self.books, self.world, self.sandbox = books, books.world, sandbox
        self.approver, self.folder, self.random = approver, folder, random.Random(seed)
        sandbox.options.value_add_in_spent = seed % 2 == 0
        paris = self.world.add_account(name="Orme", currency="EUR", time_zone="Europe/Paris")
        self.accounts, self.balances = [paris, books.account], {}
        retailer = self.world.add_account(name="Harbour Stores", type="supply")
        for account in self.accounts:
            account.parent_id = retailer.id
        self.invoicing = Invoicing(self, admin, seed)
        long_ago = self.world.now() - timedelta(days=50)
        for account, deposit in zip(self.accounts * 2, (9000, None, 2500, 9000), strict=True):
            self.add_balance(account, deposit, created_at=long_ago)
        self.promoted = books.add("Promoted", 300, created_at=long_ago)
        self.balances[self.promoted.id] = self.promoted
        books.read()
        self.spent_at_installation = {key: each.spent for key, each in self.balances.items()}
        self.billers = defaultdict(list)  # Each balance's changes of biller, with their times.
        self.rules, self.terms = {}, {}  # What admins chose; and what each closing went by.
        self.withheld, self.posted, self.misreported = [], {}, set()
        self.backup = Backup()

    def amount(self):
        return Decimal(self.random.randrange(1, 40_000)) / 100

    def any_balance(self):
        listed = [each for each in self.world.balances.values() if each is not self.promoted]
        return self.random.choice(listed)

    def read(self):
        refresh_now()

    def wait(self, **duration):
        self.books.go(self.world.now() + timedelta(**duration))

    # What happens at Criteo

    def add_balance(self, account=None, deposit=2000, **more):
        balance = self.books.add(
            f"Balance {len(self.balances)}",
            deposit,
            account_id=(account or self.random.choice(self.accounts)).id,
            profile=SpendProfile(Decimal(self.random.randrange(5, 40))),
            **more,
        )
        self.balances[balance.id] = balance

    def move_funds(self):
        balance = self.any_balance()
        if balance.deposited is None:
            self.world.cap(balance.id, balance.spent + 10 * self.amount())
        elif self.random.random() < 0.15:
            self.world.uncap(balance.id)
        else:
            removal = -min(self.amount(), balance.remaining)
            self.world.change_funds(balance.id, self.random.choice([self.amount(), removal]) or 1)

    def withhold_an_entry(self):
        if (balance := self.any_balance()).deposited is not None:
            self.world.change_funds(balance.id, self.amount())
            self.withheld.append((balance, balance.history.pop()))

    def reveal_an_entry(self):
        if self.withheld:
            balance, entry = self.withheld.pop(0)
            balance.history.append(entry)
            balance.history.sort(key=lambda each: each.at)

    def take_spend_back(self):
        self.read()
        balance = self.any_balance()
        self.world.spend(balance.id, -min(self.amount(), balance.spent))
        self.read()

    def spend_value_add(self):
        key, amount = self.promoted.id, self.amount()
        self.world.add_value(key, amount)
        self.world.spend(key, self.promoted.remaining)
        self.world.spend_value_add(key, amount)
        self.wait(minutes=1)
        self.read()
        self.wait(minutes=1)
        self.world.change_funds(key, self.amount())
        self.read()

    def relabel(self):
        balance = self.any_balance()
        self.world.edit_balance(balance.id, po_number=f"PO-{self.random.randrange(999)}")
        self.world.accounts[balance.account_id].name += " again"

    def change_biller(self):
        balance = self.any_balance()
        (balance.billing,) = BILLERS.keys() - {balance.billing}
        self.billers[balance.id].append((self.world.now(), BILLERS[balance.billing]))
        self.read()

    def end_a_balance(self):
        balance = self.any_balance()
        self.world.edit_balance(
            balance.id, end_date=self.world.date_in(balance.account_id, self.world.now())
        )

    def lose_a_balance(self):
        if len(self.world.balances) > 4:
            balance = self.any_balance()
            balance.profile = None
            self.world.spend(balance.id, 0)
            self.read()
            del self.world.balances[balance.id]
            self.read()

    # What people do

    def change_terms(self):
        biller, since = self.random.choice(list(BILLERS.values())), selectors.next_to_close()
        terms = self.rules[biller, since] = self.random.choice(Terms.values)
        TermsRule.objects.update_or_create(billed_by=biller, since=since, defaults={"terms": terms})

    def edit_a_code(self):
        for purpose in self.random.sample(Purpose.values, 3):
            code = {"code": str(self.random.randrange(9999)), "name": purpose}
            LedgerAccount.objects.update_or_create(purpose=purpose, defaults=code)

    def close_again(self):
        first_open = selectors.next_to_close()
        closed = list(months.span(JANUARY, months.shift(first_open, -1)))[-2:]
        for month in reversed(closed):
            reopen(self.approver, month)
        self.check_nothing_posted_changed(first_open)
        for month in closed:
            self.close(month)

    def take_a_backup(self):
        self.backup = Backup()

    def restore(self):
        with copy_of_database(self.folder) as replaced:
            assert "Lost" not in self.backup.restore(replaced=replaced)
        self.check_nothing_posted_changed(selectors.next_to_close())

    def correct(self, month):
        for key, line in lines(month).items():
            common = {"actor": self.approver, "month": month, "reason": "Because"}
            common["balance"] = mirrored(self.balances[key])
            with suppress(corrections.CannotCorrect):
                if line.leftover and self.random.random() < 0.6:
                    kind = self.random.choice(["refunded", "written_off"])
                    corrections.record_leftover(kind=kind, amount=line.leftover, **common)
                elif line.estimated and key != self.promoted.id and self.random.random() < 0.3:
                    corrections.enter_cutoff(spent=self.truth(key, month)[1], **common)

    def close(self, month):
        self.correct(month)
        try:
            close(self.approver, month, accept=len(self.balances))
        except CannotClose:
            self.wait(hours=1)
            self.read()
            self.wait(hours=1)
            self.read()
            close(self.approver, month, accept=len(self.balances))
        self.terms[month] = {key: self.terms_of(key, month) for key in self.balances}
        self.check_the_three_rules(month)

    def live(self):
        steps = [
            *[self.move_funds, self.read] * 3,
            *(self.add_balance, self.withhold_an_entry, self.reveal_an_entry, self.relabel),
            *(self.take_spend_back, self.spend_value_add, self.change_biller, self.end_a_balance),
            *(self.lose_a_balance, self.change_terms, self.edit_a_code, self.take_a_backup),
            *(self.close_again, self.restore, thinning.thin),
            *(self.invoicing.change_fees, self.invoicing.give_media),
        ]
        plan = self.random.sample(steps * 2, MONTHS * STEPS_A_MONTH)
        for month in months.span(JANUARY, months.shift(JANUARY, MONTHS - 1)):
            for _ in range(STEPS_A_MONTH):
                self.wait(hours=self.random.randrange(1, 48))
                plan.pop()()
            self.pass_midnight(month)
            self.random.choice([self.move_funds, self.restore, self.relabel])()
            self.invoicing.around_closing(month, self.close)
        return month

    def pass_midnight(self, month):
        turns = [midnight(months.shift(month, 1), each.zone) for each in self.accounts]
        if self.random.random() < 0.3:
            self.sandbox.options.forbidden_accounts = {self.accounts[0].id}
        if self.random.random() < 0.5:
            hours = self.random.choice([1, 4, 30])
            turns = [turns[0] - timedelta(hours=hours), turns[1] + timedelta(hours=hours)]
        for moment in turns:
            self.books.go(moment)
            self.read()
        self.wait(hours=4)
        self.sandbox.options.forbidden_accounts = set()
        if self.random.random() < 0.5:
            self.read()

    # What must hold

    def end_of(self, key, month):
        zone = self.world.accounts[self.balances[key].account_id].zone
        return midnight(months.shift(month, 1), zone)

    def truth(self, key, month):
        """The sandbox's deposit and spend at the month's end."""
        stretch = self.balances[key].stretch_at(end := self.end_of(key, month))
        given = (each for each in self.balances[key].deliveries if each.at <= end)
        credits = sum(each.amount for each in given if each.kind is Gift.CREDIT)
        counted = credits if self.sandbox.options.credit_in_spent else 0
        return stretch.deposited, stretch.spent_at(end) + counted

    def biller_of(self, key, month):
        earlier = [biller for at, biller in self.billers[key] if at < self.end_of(key, month)]
        return ["Retailer", *earlier][-1]

    def terms_of(self, key, month):
        biller = self.biller_of(key, month)
        chosen = [
            terms
            for (who, since), terms in sorted(self.rules.items())
            if who == biller and since <= month
        ]
        return [Terms.PREPAID if biller == "Retailer" else Terms.NOT_OURS, *chosen][-1]

    def check_the_three_rules(self, month):
        span = list(months.span(JANUARY, month))
        journal = [row for each in span for row in exported("journal", each)]
        statements = {each: lines(each) for each in span}
        for key, line in statements[month].items():
            its = [row for row in journal if row["balance_id"] == key]
            prepaid = self.terms[month][key] == Terms.PREPAID
            held = [row for row in its if row["billed_by"] == self.biller_of(key, month)]
            assert net(its, FUNDS) == net(held, FUNDS) == ((line.closing or 0) if prepaid else 0)

            spent = {m: found[key].spent for m, found in statements.items() if key in found}
            booked = [amount for m, amount in spent.items() if self.terms[m][key] != Terms.NOT_OURS]
            assert net(its, REVENUE) + net(filter(is_fee_of_spend, its), FEES) == sum(booked)
            deposit, true_spend = self.truth(key, month)
            error = sum(spent.values()) + self.spent_at_installation.get(key, 0) - true_spend
            if line.end_basis == Basis.REPORTED and self.invoicing.lagged & set(span[-2:]):
                self.misreported.add(key)
            told_wrong = key in self.misreported and line.end_basis in (
                Basis.REPORTED,
                Basis.UNREAD,
            )
            if (line.doubt is not None or not line.estimated) and not told_wrong:
                assert abs(error) <= (line.doubt or 0)
            if line.end_basis == Basis.UNREAD:
                # Funds that moved behind a 403 are posted once the account answers again.
                deposit = self.balances[key].stretch_at(line.end_read_at).deposited
            if not self.is_withheld(key) and deposit is not None and line.difference == 0:
                assert line.closing + (line.end_settled or 0) == deposit - true_spend - error
        assert all(each.ties for each in TieOut.objects.all())
        self.check_nothing_posted_changed(months.shift(month, 1))

    def is_withheld(self, key):
        return any(balance.id == key for balance, _ in self.withheld)

    def check_nothing_posted_changed(self, until):
        rows = [row for month in months.span(JANUARY, until) for row in exported("journal", month)]
        final = [row for row in rows if row["number"] and row["status"] == "Closed"]
        now = {(row["number"], row["debit"] is None): row for row in final}
        assert len(now) == len(final)
        for key, row in self.posted.items():
            uncoded = (
                ()
                if row["ledger_account"]
                else ("ledger_account", "ledger_account_name", "problem")
            )
            assert now[key] == row | {name: now[key][name] for name in uncoded}
        self.posted = now
        drafted = {row["number"] for row in rows if row["status"] == "Open"}
        assert drafted.isdisjoint(number for number, _ in now)


def net(rows, purpose):
    rows = [row for row in rows if row["purpose"] == purpose]
    return total(rows, "credit") - total(rows, "debit")


def is_fee_of_spend(row):
    return row["movement"] == Move.FEES.label


def as_beancount(span):
    """The journal, and after each month an assertion of what its statement says."""
    text, accounts = [], set()

    def account(purpose, balance_id):
        accounts.add(name := f"Equity:{re.sub('[^A-Za-z]', '', purpose.title())}:B{balance_id}")
        return name

    revenue = defaultdict(Decimal)
    for month in span:
        for row in exported("journal", month):
            if row["debit"]:
                text.append(f'{row["date"]} * "{row["number"]}"')
            if amount := row["debit"] or (row["credit"] and f"-{row['credit']}"):
                purpose = REVENUE if is_fee_of_spend(row) else row["purpose"]
                text.append(f"  {account(purpose, row['balance_id'])} {amount} {row['currency']}")
        for row in exported("statement", month):
            key = row["balance_id"]
            revenue[key] += total([row], "spent") * (row["terms"] != "Not ours to book")
            funds = total([row], "closing") * (row["terms"] == "Prepaid")
            for purpose, amount in ((FUNDS, funds), (REVENUE, revenue[key])):
                expected = f"{account(purpose, key)} {-amount} ~ 0 {row['currency']}"
                text.append(f"{months.shift(month, 1)} balance {expected}")
    return "\n".join([*(f"2000-01-01 open {name}" for name in sorted(accounts)), *text, ""])


@pytest.mark.parametrize("seed", range(int(os.environ.get("TEST_BOOKS_SEEDS", 2))))
def test_the_books_tie_whatever_happens(books, sandbox, approver, admin, tmp_path, seed):
    books.go(datetime(2027, 1, 10, 12, 1, tzinfo=UTC))
    life = Life(books, sandbox, approver, admin, tmp_path, seed)
    span = list(months.span(JANUARY, life.live()))

    life.invoicing.check_against_the_sandbox(span)
    ledger = as_beancount(span)
    assert loader.load_string(ledger)[1] == []
    # The control: it notices a stray cent, even where the terms left nothing to post.
    (funds, currency), (revenue, _) = re.findall(r"balance (\S+) .* (\w+)\n", ledger)[:2]
    stray = f'{JANUARY} * "Stray"\n  {funds} 0.01 {currency}\n  {revenue} -0.01 {currency}\n'
    errors = loader.load_string(ledger + stray)[1]
    assert {type(error).__name__ for error in errors} == {"BalanceError"}
