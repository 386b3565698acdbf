import pytest

from balances.statements import drafts, freezing, jobs
from balances.statements.lines import Statement
from balances.statements.models import Closing, ClosingJob, Line, Posting
from finance_portal.core.background import stopping
from finance_portal.sync.runner import Runner
from tests.statements.books import FEBRUARY, JANUARY, close, entries, set_codes
from tests.support.actions import refresh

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
