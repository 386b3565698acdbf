"""A large export, as its user meets it."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from finance_portal.accounts.models import Limit
from finance_portal.audit.models import Entry
from finance_portal.exports import downloads, making, responses
from finance_portal.exports.models import Chunk, Download
from finance_portal.uploads import services as uploads
from finance_portal.users.models import User
from tests.support.actions import limit, refresh
from tests.uploads.files import body, records, workbook

from .large import BROWSER, all_is_large, made_later  # noqa: F401

pytestmark = pytest.mark.usefixtures("all_is_large")
URL = "/exports/balances/?format=csv&currency=USD"


@pytest.fixture
def vera(shop, viewer, signed_in):
    return signed_in(viewer, headers=BROWSER)


def address():
    return f"/downloads/{Download.objects.get().pk}/"


def test_it_is_the_file_that_a_script_gets_at_once(vera, viewer, signed_in, monkeypatch):
    monkeypatch.setattr(making, "CHUNK_BYTES", 100)
    direct = signed_in(viewer, headers={"Accept": "text/html, */*"}).get(URL)
    later = made_later(vera, vera.get(URL))

    content = body(later)
    assert (content, len(records(content))) == (body(direct), 5)
    assert Chunk.objects.count() > 5
    assert later["Content-Length"] == str(len(content))
    for header in ("Content-Type", "Content-Disposition"):
        assert later[header] == direct[header]
    first, second = Entry.objects.filter(action="export.balances").values(
        "actor", "actor_id", "source", "subject", "after"
    )
    assert first == second


def test_only_what_is_past_the_limit_waits(vera, monkeypatch):
    monkeypatch.setattr(responses, "MOST_ROWS_AT_ONCE", 5)

    assert vera.get(URL).streaming
    assert vera.get("/exports/funds-template/?blank=1").streaming
    assert vera.get("/exports/balances/?status=odd").status_code == 400
    assert workbook(made_later(vera, vera.get("/exports/balances/"))).worksheets[0].max_row == 7


def test_the_user_is_told_until_it_is_fetched(vera):
    def signs():
        return vera.get("/pulse/").json()["counts"].get("/downloads/"), vera.get("/").text

    assert "Downloads" not in signs()[1]
    page = vera.get(URL, follow=True).text
    assert all(each in page for each in ("Balances as CSV", "Currency: USD", "Waiting"))
    assert vera.get(f"{address()}file/").status_code == 409
    assert signs()[0] is None

    making.make_due()
    vera.get(f"{address()}file/").close()  # The line broke.
    count, overview = signs()
    assert (count, "“Balances as CSV” is ready" in overview) == (1, True)

    body(vera.get(f"{address()}file/"))
    count, overview = signs()
    assert (count, "is ready" in overview) == (None, False)


def test_the_page_makes_no_query_per_file(vera):
    def queries(text):
        made_later(vera, vera.get(f"{URL}&q={text}"))
        with CaptureQueriesContext(connection) as made:
            assert f"Search: {text}" in vera.get("/downloads/").text
        return len(made)

    assert queries("spring") == queries("summer") == queries("managed")


def test_nobody_else_finds_it(vera, admin, signed_in):
    made_later(vera, vera.get(URL))
    other = signed_in(admin)

    assert "Balances as CSV" not in other.get("/downloads/").text
    assert other.get(f"{address()}file/").status_code == 404
    assert other.post(f"{address()}remove/").status_code == 404


def test_it_follows_the_users_rights(shop, operator, signed_in):
    client = signed_in(operator, headers=BROWSER)
    limit(operator, shop.account, shop.retailer)
    assert b"Matcha" not in body(made_later(client, client.get("/exports/balances/?format=csv")))

    def allowed(*accounts, role="operator"):
        Limit.objects.all().delete()
        if accounts:
            limit(operator, *accounts)
        User.objects.update(role=role)
        status = client.get(f"{address()}file/").status_code
        assert ("were narrowed" in client.get("/downloads/").text) == (status == 403)
        return status == 200

    assert allowed()
    assert allowed(shop.account, shop.retailer, shop.other_account, role="admin")
    assert not allowed(shop.account, shop.other_account)
    assert not allowed(role="viewer")


def test_a_file_of_every_account_is_withheld_once_there_is_a_limit(vera, viewer, shop):
    made_later(vera, vera.get(URL))
    limit(viewer, shop.account, shop.retailer, shop.other_account)

    assert vera.get(f"{address()}file/").status_code == 403


def test_a_failure_says_why_and_is_not_audited_as_an_export(vera, shop):
    shop.balance.memo = "x" * 40_000
    refresh(full=True)

    response = made_later(vera, vera.get("/exports/balances/"))

    assert (response.status_code, "Export CSV instead" in response.text) == (409, True)
    assert "Export CSV instead" in vera.get("/downloads/").text
    assert "could not be made" in vera.get("/").text
    assert not Entry.objects.filter(action="export.balances").exists()


def test_a_user_has_only_so_many(vera, monkeypatch):
    def ask(text):
        return vera.get(f"{URL}&q={text}", follow=True).text

    def kept():
        return sorted(each.params["query"]["q"] for each in downloads.current())

    monkeypatch.setattr(downloads, "MOST_KEPT", 3)
    for text in ("s", "s", "a", "e"):
        ask(text)
    assert "3 files are being made for you" in ask("r")
    making.make_due()
    assert "3 files are waiting for you" in ask("r")
    assert kept() == ["a", "e", "s"]

    body(vera.get(f"/downloads/{Download.objects.get(params__query__q='a').pk}/file/"))
    ask("r")
    assert kept() == ["e", "r", "s"]


def test_it_expires(vera, viewer, signed_in, clock):
    made_later(vera, vera.get(URL))
    file = f"{address()}file/"
    clock(days=6, hours=23)
    downloads.sweep()
    assert len(records(body(signed_in(viewer).get(file)))) == 5

    clock(hours=2)
    assert signed_in(viewer).get(file).status_code == 404
    downloads.sweep()
    assert (Download.objects.count(), Chunk.objects.count()) == (0, 0)
    assert "Downloads" not in signed_in(viewer).get("/").text


def test_a_cancelled_one_is_not_made(vera):
    vera.get(URL)
    assert "Nothing is waiting" in vera.post(f"{address()}remove/", follow=True).text
    making.make_due()

    assert not Chunk.objects.exists()


def test_an_uploads_result(shop, operator, signed_in):
    cells = f"Balance ID,Amount\n{shop.balance.id},9\n{shop.second.id},x".encode()
    upload = uploads.preview(actor=operator, kind="funds", name="Spring.csv", content=cells)
    uploads.store(upload=upload)
    client = signed_in(operator, headers=BROWSER)

    response = made_later(client, client.get(f"/uploads/{upload.pk}/result/?format=csv"))

    assert [row["Outcome"] for row in records(body(response))] == ["Ready", "Invalid"]
    assert client.get(f"/exports/upload-result/?upload={upload.pk}").status_code == 404


def test_the_overview_does_not_offer_a_file_that_is_no_longer_the_users(shop, operator, signed_in):
    client = signed_in(operator, headers=BROWSER)
    made_later(client, client.get(URL))
    Download.objects.update(fetched_at=None)
    assert "is ready to download" in client.get("/").text

    limit(operator, shop.account)

    page = client.get("/").text
    assert ("is ready to download" in page, "must be asked for again" in page) == (False, True)
