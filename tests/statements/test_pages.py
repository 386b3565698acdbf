import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.statements import drafts
from balances.statements.models import Closing
from tests.statements.books import FEBRUARY, JANUARY, close
from tests.support.actions import limit, refresh


def test_every_figure_leads_to_its_entries(spring, books, viewer, signed_in):
    client = signed_in(viewer)
    statement = f"/statements/2027-02/accounts/{books.account.id}/"
    entries = f"/statements/2027-02/balances/{spring.id}/"
    assert statement in client.get(f"/accounts/{books.account.id}/").text
    assert "/statements/2027-02/" in client.get("/statements/").text
    summary = client.get("/statements/2027-02/").text
    assert statement in summary
    assert "$1,050.00" in summary
    page = client.get(statement).text
    assert f'{entries}#added">$500.00' in page
    assert "1 Mar 2027, 00:02 EST" in page
    assert "February top-up" in client.get(entries).text
    assert "February top-up" not in client.get(entries.replace("-02", "-01")).text


def test_pages_say_when_history_is_not_loaded(books, viewer, signed_in):
    balance = books.add("Spring", 1000, spent=5)
    refresh()
    client = signed_in(viewer)
    assert "still being loaded for 1 balance" in client.get("/statements/2027-01/").text
    for path in (f"accounts/{books.account.id}/", f"balances/{balance.id}/"):
        page = client.get(f"/statements/2027-01/{path}").text
        assert "has not been loaded yet" in page
        assert "Not known" in page


@pytest.mark.parametrize("closed", [False, True])
def test_a_limited_user_sees_only_their_own(books, world, make_user, approver, signed_in, closed):
    other = world.add_account(name="Other")
    books.add("Mine", 10)
    theirs = books.add("Theirs", 777, account_id=other.id)
    books.read()
    books.read("2027-02-01 05:02")
    if closed:
        close(approver, JANUARY)
    limit(user := make_user("lena", "approver"), books.account)
    client = signed_in(user)
    summary = client.get("/statements/2027-01/").text
    assert "$10.00" in summary
    assert "$777" not in summary
    assert "$787" not in summary
    assert client.get(f"/statements/2027-01/accounts/{other.id}/").status_code == 404
    assert client.get(f"/statements/2027-01/balances/{theirs.id}/").status_code == 404
    for action in ("close", "reopen"):
        assert client.get(f"/statements/2027-01/{action}/").status_code == 403
        assert client.post(f"/statements/2027-01/{action}/", {"reason": "x"}).status_code == 403


def test_months_that_have_no_page(spring, viewer, signed_in):
    client = signed_in(viewer)
    for month in ("2027-04", "2999-12", "2027-13", "1999-12"):
        assert client.get(f"/statements/{month}/").status_code == 404
    assert "No balance has anything to show" in client.get("/statements/2000-01/").text
    assert "not on the statement" in client.get(f"/statements/2000-01/balances/{spring.id}/").text


def test_an_approver_is_told_of_a_month_to_close(spring, approver, viewer, signed_in):
    assert "January 2027 has ended and is not closed" in signed_in(approver).get("/").text
    assert "is not closed" not in signed_in(viewer).get("/").text
    close(approver, JANUARY)
    close(approver, FEBRUARY)
    assert "is not closed" not in signed_in(approver).get("/").text


def test_the_dialog_asks_for_exceptions_to_be_accepted(books, approver, signed_in):
    books.add("Spring", 10, spent=1)
    books.read()
    books.go("2027-02-02 12:00")
    client, path = signed_in(approver), "/statements/2027-01/close/"
    assert 'name="accepted" value="1"' in client.get(path).text
    assert "Review and accept them" in client.post(path).text
    assert client.post(path, {"accepted": 1}).status_code == 302
    assert "closed already" in client.post(path, {"accepted": 1}).text
    assert Closing.objects.count() == 1


def test_queries_do_not_grow_with_balances(spring, books, world, viewer, signed_in):
    client = signed_in(viewer)

    def queries():
        client.get("/statements/2027-03/")
        with CaptureQueriesContext(connection) as found:
            client.get("/statements/2027-03/")
            client.get(f"/statements/2027-03/accounts/{books.account.id}/")
        return len(found)

    few = queries()
    for number in range(5):
        books.add(f"More {number}", 10)
        books.add(f"Other {number}", 10, account_id=world.add_account(name=f"A{number}").id)
    books.read()
    assert queries() == few


def test_a_large_portal_has_a_worker_add_the_month_up(books, viewer, signed_in):
    for number in range(drafts.MOST_WHILE_WAITING + 1):
        books.add(f"Balance {number}", 10, spent=1)
    refresh()
    client = signed_in(viewer)
    assert "Adding up the month" in client.get("/statements/2027-01/").text
    assert client.get("/statements/2027-01/added-up/").status_code == 204
    drafts.add_up_wanted()
    assert client.get("/statements/2027-01/added-up/")["HX-Refresh"] == "true"
    page = client.get("/statements/2027-01/").text
    assert "$1,001.00" in page
    assert "on their way" not in page
    books.go("2027-01-10 12:30")
    assert "Newer ones are on their way" in client.get("/statements/2027-01/").text


def test_a_missing_reading_shows_what_was_seen_around_it(spring, books, world, viewer, signed_in):
    world.spend(spring.id, 7)
    books.read("2027-04-02 12:00")
    page = signed_in(viewer).get(f"/statements/2027-03/balances/{spring.id}/").text
    assert "Spend at the end of the month is an estimate." in page
    nearest = page.partition("Nearest observations")[2]
    assert "$400.00" in nearest
    assert "$407.00" in nearest


def test_filtering_reloads_a_page_whose_totals_are_out_of_date(spring, approver, signed_in):
    client, fragment = signed_in(approver), {"HX-Request": "true", "HX-Target": "results"}
    client.get("/statements/2027-02/")
    assert "$1,050.00" in client.get("/statements/2027-02/?q=alder", headers=fragment).text
    assert "Nothing matches" in client.get("/statements/2027-02/?q=elm", headers=fragment).text
    close(approver, JANUARY)
    assert client.get("/statements/2027-02/?q=alder", headers=fragment)["HX-Refresh"] == "true"
