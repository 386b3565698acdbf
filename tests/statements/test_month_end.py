import re

import pytest
from django.urls import reverse

from balances.statements import drafts, freezing, jobs
from balances.statements.lines import Statement
from balances.statements.models import Closing, ClosingJob, Line, Posting, Purpose
from finance_portal.core.background import stopping
from finance_portal.sync import excusing
from finance_portal.sync.runner import Runner
from finance_portal.sync.services import refresh_now
from tests.statements.books import FEBRUARY, JANUARY, close, credited, entries, line, set_codes
from tests.support.actions import mirrored, refresh

PAGE = "/statements/2027-01/month-end/"


@pytest.fixture
def large(monkeypatch):
    monkeypatch.setattr(drafts, "MOST_WHILE_WAITING", 0)


def test_it_says_what_is_missing_and_fetches_it(books, approver, signed_in):
    books.add("Spring", 10)
    refresh()
    client = signed_in(approver)
    assert "It has not ended" in client.get(PAGE).text
    books.go("2027-02-01 05:02")
    client = signed_in(approver)
    page = client.get(PAGE).text
    assert "Not read since the month ended: Alder Foods" in page
    assert "history is not loaded for Spring" in page
    assert "Close the month" not in page
    assert "January 2027 is open" in client.get(PAGE.replace("-01", "-02")).text
    client.post("/statements/2027-01/read/")
    Runner().work()
    page = client.get(PAGE).text
    assert "This holds up the closing" not in page
    assert "No ledger account is set for: Advertisers&#x27; unspent funds, Receivable" in page
    assert "Close the month" in page
    set_codes()
    assert "This holds up" not in client.get(PAGE).text


@pytest.mark.parametrize("in_spent", [True, False])
def test_it_asks_how_value_add_is_counted_once_revenue_depends_on_that(
    books, world, sandbox, admin, signed_in, in_spent
):
    sandbox.options.value_add_in_spent = in_spent
    capped, uncapped = books.add("Spring", 1000), books.add("Always on", None)
    theirs = books.add("Managed", 1000, billing="billByCriteo")
    books.read()
    books.go("2027-01-12 12:00")
    for balance in (capped, uncapped, theirs):
        world.add_value(balance.id, 200)
    books.read()
    assert "may be value add" not in signed_in(admin).get(PAGE).text
    for balance, half in ((capped, 150), (uncapped, 40), (theirs, 100)):
        world.spend(balance.id, half)
        world.spend_value_add(balance.id, half)
    books.read("2027-02-01 05:02")

    client, at_stake = signed_in(admin), "$190.00" if in_spent else "$95.00"
    for address in (PAGE, "/statements/2027-01/close/"):
        assert f"Up to {at_stake} of the revenue to date may be" in client.get(address).text
    close(admin, JANUARY)
    choice = reverse("admin:statements_valueaddrule_add")
    assert choice in client.get(PAGE).text
    client.post(choice, {"in_spend": "on"} if in_spent else {})

    page = client.get(PAGE.replace("-01", "-02")).text
    assert "may be value add" not in page
    assert f"spend {'includes' if in_spent else 'leaves out'} value add" in page
    assert credited(Purpose.REVENUE, JANUARY, FEBRUARY) == 190
    assert credited(Purpose.FUNDS, JANUARY, FEBRUARY) == line(FEBRUARY, capped).closing == 850
    assert "took back" not in line(FEBRUARY, capped).remarks


def test_it_warns_that_an_account_without_answers_may_have_moved(
    books, world, sandbox, admin, signed_in
):
    spring = books.add("Spring", 1000, spent=70)
    books.read()
    sandbox.options.forbidden_accounts = {books.account.id}
    books.go("2027-02-02 12:00")
    refresh_now()
    assert "up to $930.00, unless funds were added unseen" in signed_in(admin).get(PAGE).text

    excusing.retire(actor=admin, account=mirrored(spring).account, reason="It left")
    close(admin, JANUARY, accept=1)
    books.go("2027-03-02 12:00")
    page = signed_in(admin).get(PAGE.replace("-01", "-02")).text
    assert "$930.00 was left when it was last read" in page
    assert "It may have gone on spending" in page
    assert "This holds up the closing" not in page


def test_a_large_portal_closes_in_a_worker(spring, large, approver, signed_in):
    client = signed_in(approver)
    assert "Working out the month and its journal" in client.get(PAGE).text
    drafts.add_up_wanted()
    assert "Ties" in client.get(PAGE).text
    assert client.post("/statements/2027-01/close/")["Location"] == PAGE
    assert "being closed already" in client.post("/statements/2027-01/close/").text
    assert "Waiting for a worker" in client.get(PAGE).text
    assert not Closing.objects.exists()

    stopping.set()
    try:
        jobs.close_asked()
    finally:
        stopping.clear()
    assert [model.objects.count() for model in (Closing, Line, Posting)] == [0, 0, 0]
    jobs.close_asked()
    assert client.get("/statements/2027-01/progress/")["HX-Refresh"] == "true"
    page = client.get(PAGE).text
    assert "Closed by april" in page
    assert "has yet to be handed over" in page


def test_a_closing_says_how_far_it_is(spring, large, books, approver, signed_in, monkeypatch):
    monkeypatch.setattr("balances.statements.lines.BALANCES_AT_ONCE", 2)
    close(approver, JANUARY)
    for name in ("Summer", "Autumn"):
        books.add(name, 10, created_at=spring.created_at.replace(month=2))
    books.read()
    client, shown, freeze = signed_in(approver), [], freezing.freeze

    def look():
        page = client.get("/statements/2027-02/progress/").text
        shown.append(re.search(r'value="(\d+)" max="(\d+)".*>\s+(.*)', page).groups())

    def watched(statement, closing, progress):
        look()
        freeze(statement, closing, lambda done: (progress(done), look()))

    monkeypatch.setattr(freezing, "freeze", watched)
    jobs.ask_to_close(actor=approver, month=FEBRUARY, accept_exceptions=2)
    jobs.close_asked()

    assert shown == [(done, "3", f"Closing: {done} of 3 balances") for done in "023"]
    assert Closing.objects.in_force().count() == 2


def test_a_dead_workers_closing_is_taken_up_and_posts_once(spring, large, books, approver):
    close(approver, JANUARY)
    jobs.ask_to_close(actor=approver, month=FEBRUARY)
    # What it wrote before it died: all but the last transaction.
    dead = Closing.objects.create(month=FEBRUARY, closed_by=approver, last_entry_id=10**6)
    freezing.freeze(Statement(FEBRUARY), dead, lambda done: None)
    ClosingJob.objects.update(working_at=books.world.now())
    jobs.close_asked()
    assert Closing.objects.completed().count() == 1
    books.go("2027-03-01 05:10")
    jobs.close_asked()
    assert [amount for *_, amount in entries(FEBRUARY)] == [500, 50, 300]


def test_a_workers_refusal_is_shown(books, large, approver, signed_in):
    books.add("Spring", 10, spent=1)
    books.read()
    books.go("2027-02-02 12:00")
    jobs.ask_to_close(actor=approver, month=JANUARY)
    jobs.close_asked()
    assert "It was not closed. The month has 1 balance with" in signed_in(approver).get(PAGE).text
    jobs.ask_to_close(actor=approver, month=JANUARY, accept_exceptions=1)
    jobs.close_asked()
    assert (Closing.objects.in_force().count(), ClosingJob.objects.count()) == (1, 0)
