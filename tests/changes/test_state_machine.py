"""Mixes actions, faults, refreshes and time, and checks the portal against the sandbox's ledger."""

import re
from collections import Counter
from decimal import Decimal

from django.core.management import call_command
from django.test import Client
from django.urls import reverse
from hypothesis import HealthCheck, seed
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from balances.alerts import watching
from balances.alerts.models import Alert
from balances.kinds import transfer
from fees.models import AccountFees
from finance_portal.accounts.models import Account
from finance_portal.audit import chain
from finance_portal.changes import sending, settling
from finance_portal.changes.models import OPEN, Batch, Change, OutsideChange
from finance_portal.core.errors import PortalError
from finance_portal.sandbox import Fault
from finance_portal.sync import excusing
from finance_portal.sync.freshness import freshness
from finance_portal.sync.services import refresh_now
from finance_portal.users.models import User
from tests.support import proposals
from tests.support.actions import funds, mirrored, our_writes, refresh, submit, work
from tests.support.database import empty_database
from tests.support.fixtures import build_shop, connect_to

# Few amounts and few balances, so that changes look alike.
amounts = st.sampled_from([5, 5, 20])
which = st.sampled_from(["balance", "second"])
write_faults = st.sampled_from([None, None, None, *Fault])
read_faults = st.sampled_from(
    [Fault.ERROR_500, Fault.HTML, Fault.EMPTY_DATA, Fault.BAD_RECORD, Fault.FORBIDDEN]
)


class Portal(RuleBasedStateMachine):
    def __init__(self, sandbox, settings, clock, tally):
        super().__init__()
        empty_database()
        connect_to(sandbox, settings)
        sandbox.options.hang_seconds = 0.01
        self.sandbox, self.world, self.clock, self.tally = sandbox, sandbox.world, clock, tally
        self.shop = build_shop(self.world)
        self.user = User.objects.create(username="otto", role="operator")
        self.admin = User.objects.create(username="adam", role="admin")
        self.requests = []
        refresh(full=True)

    @initialize(memos=st.booleans(), lag=st.sampled_from([0, 120]), newest_first=st.booleans())
    def choose_how_criteo_behaves(self, memos, lag, newest_first):
        options = self.sandbox.options
        options.history_memos, options.history_lag, options.history_newest_first = (
            memos,
            lag,
            newest_first,
        )

    @initialize(overcounted=st.booleans())
    def choose_how_criteo_counts(self, overcounted):
        self.sandbox.options.overcounted = {"history"} if overcounted else set()

    def ask(self, operation, fault, *asked, after=0):
        if fault:
            self.sandbox.faults.add(operation, fault, after=after)
        self.requests.append(asked)
        self.post(len(self.requests) - 1)

    def post(self, number):
        try:
            batch = submit(self.user, *self.requests[number], key=str(number))
        except PortalError:
            return
        sending.dispatch(batch)

    @rule(which=which, amount=amounts, sign=st.sampled_from([1, 1, -1]), fault=write_faults)
    def move_funds(self, which, amount, sign, fault):
        self.ask("add_funds", fault, funds(getattr(self.shop, which), sign * amount))

    @rule(forward=st.booleans(), amount=amounts, fault=write_faults, step=st.integers(0, 1))
    def transfer(self, forward, amount, fault, step):
        pair = [mirrored(self.shop.balance), mirrored(self.shop.second)][:: 1 if forward else -1]
        self.ask(
            "add_funds", fault, *transfer.proposals(*pair, Decimal(amount), "Shift"), after=step
        )

    @rule(which=which, fault=write_faults)
    def edit(self, which, fault):
        memo = f"Note {len(self.requests)}"
        self.ask("modify_balance", fault, proposals.edit(getattr(self.shop, which), memo=memo))

    @rule(fault=write_faults)
    def set_a_fee(self, fault):
        rate = Decimal(len(self.requests) % 100) / 100
        self.ask("fee_update", fault, proposals.fees(self.shop.account, managed_service_rate=rate))

    @rule(number=st.integers(0, 20))
    def post_a_form_again(self, number):
        if self.requests:
            self.post(number % len(self.requests))

    @rule(which=which, amount=amounts, spend=st.booleans())
    def something_happens_at_criteo(self, which, amount, spend):
        act = self.world.spend if spend else self.world.change_funds
        act(getattr(self.shop, which).id, Decimal(amount))

    @rule(
        operation=st.sampled_from(["balance", "balances", "history", "fee_search"]),
        fault=read_faults,
    )
    def spoil_reads(self, operation, fault):
        self.sandbox.faults.add(operation, fault, times=4)

    @rule(retire=st.booleans())
    def the_other_account_refuses(self, retire):
        self.sandbox.options.forbidden_accounts = {self.shop.other_account.id}
        refresh_now()
        account = Account.objects.get(pk=self.shop.other_account.id)
        if retire and not excusing.why_not_retire(account):
            excusing.retire(actor=self.admin, account=account, reason="It refuses.")
            self.tally["retired"] += 1

    @rule(minutes=st.sampled_from([0.1, 3, 16]))
    def time_passes(self, minutes):
        self.clock(minutes=minutes)
        work()

    @rule()
    def late_writes_land(self):
        self.sandbox.faults.release_late()

    @rule()
    def refresh(self):
        refresh_now()

    def written(self):
        return Counter(
            e.memo.split()[-1] for e in our_writes(self.world) if e.operation == "add_funds"
        )

    @invariant()
    def nothing_is_doubled_and_no_claim_is_false(self):
        written = self.written()
        assert set(written.values()) <= {1}
        for change in Change.objects.exclude(amount=None):
            if change.state == "applied":
                assert change.reference in written
            elif change.state not in ("unconfirmed", "not_applied"):
                assert change.reference not in written

    def teardown(self):
        watching.watch()
        self.sandbox.faults.clear()
        self.sandbox.options.forbidden_accounts = set()
        for _ in range(30):
            self.sandbox.faults.release_late()
            self.clock(minutes=16)
            refresh_now()
            settling.settle_now()
            work()
            if not Change.objects.filter(state__in=OPEN, needs_person=False).exists():
                break
        self.clock(minutes=3)
        refresh()
        self.check_the_end()
        self.check_that_every_doubt_ends()

    def check_the_end(self):
        self.tally.update(Change.objects.values_list("state", flat=True))
        written, stuck = self.written(), Change.objects.filter(state="unconfirmed")
        assert not stuck.filter(needs_person=False).exists()
        assert stuck.exists() or not Change.objects.filter(state__in=OPEN).exists()
        for change in Change.objects.exclude(amount=None).exclude(state="unconfirmed"):
            assert (change.state == "applied") == (change.reference in written), change.evidence
        for batch in Batch.objects.filter(changes__kind="transfer_out").exclude(
            changes__state__in=OPEN
        ):
            moved = sum(c.amount for c in batch.changes.all() if c.reference in written)
            assert moved == 0 or transfer.stuck_steps(batch).exists()
        for balance in (self.shop.balance, self.shop.second):
            mirror = mirrored(balance)
            assert (mirror.deposited, mirror.spent) == (balance.deposited, balance.spent)
        fees = AccountFees.objects.get(pk=self.shop.account.id)
        assert fees.managed_service_rate == self.shop.account.managed_service_rate
        theirs = [e for e in self.world.ledger if e.operation == "add_funds" and not e.by_api]
        assert OutsideChange.objects.filter(what__startswith="Funds").count() == len(theirs)
        chain.verify()

    def check_that_every_doubt_ends(self):
        """Criteo is well again. What time has not ended, a person ends from its own page."""
        call_command("sync", verbosity=0)
        assert not freshness(None, "accounts", "balances", "campaigns", "fees", "history").stale
        assert not Account.objects.exclude(gone_at=None).exists()
        browser = Client()
        browser.force_login(self.admin)
        for _ in range(30):
            for change in Change.objects.filter(needs_person=True):
                self.decide(browser, change)
            if not Change.objects.filter(state__in=OPEN).exists():
                break
            self.clock(minutes=16)
            work()
        browser.post(reverse("changes:acknowledge"), {"chosen": self.offered_outside(browser)})
        call_command("sync", verbosity=0)
        watching.watch()
        assert not Change.objects.filter(state__in=OPEN).exists()
        assert not Change.objects.filter(needs_person=True).exists()
        # This one is true: the shop has a live campaign without a balance.
        still_open = Alert.objects.filter(cleared_at=None).values_list("condition", "subject")
        assert list(still_open) == [("unfunded", "Granola")]

    def decide(self, browser, change):
        page = browser.get(change.get_absolute_url()).text
        offered = re.findall(r'name="decision" value="(\w+)"', page)
        true = "applied" if change.reference in self.written() else "not_applied"
        form = {"decision": true if true in offered else offered[0], "reason": "Asked Criteo."}
        browser.post(reverse("changes:decide", args=[change.reference]), form)
        self.tally["decided"] += 1

    def offered_outside(self, browser):
        page = browser.get(reverse("changes:outside"), {"status": "new"}).text
        return re.findall(r'name="chosen" value="(\d+)"', page)


def test_the_portal_agrees_with_the_ledger(sandbox, settings, clock):
    tally = Counter()
    options = hypothesis_settings(
        max_examples=25,
        stateful_step_count=25,
        deadline=None,
        database=None,
        phases=["generate"],
        suppress_health_check=list(HealthCheck),
    )

    run_state_machine_as_test(
        seed(2026)(lambda: Portal(sandbox, settings, clock, tally)), settings=options
    )

    assert tally.keys() >= {"applied", "not_applied", "refused", "retired", "decided"}, (
        "The run was too tame to show much."
    )
