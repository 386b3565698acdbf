import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from finance_portal.changes.models import Batch
from finance_portal.sheets.reading import MAX_BYTES, MAX_ROWS
from finance_portal.uploads.models import Upload
from tests.support.actions import limit
from tests.uploads.files import FUNDS_HEADER, as_csv, body, confirm, records, upload

NEW = "/uploads/new/funds/"


@pytest.fixture
def client(shop, operator, signed_in):
    return signed_in(operator)


def test_pasted_cells_become_a_batch(shop, client):
    page = client.post(
        NEW, {"cells": f"Balance ID\tAmount\r\n{shop.second.id}\t5\r\n"}, follow=True
    )
    found = Upload.objects.get()
    assert "Send 1 change" in page.text

    for _ in range(2):
        sent = client.post(f"{found.get_absolute_url()}confirm/", {"seal": found.report.seal})
        assert sent.url == Batch.objects.get().get_absolute_url()

    assert shop.second.deposited == 505
    (row,) = records(body(client.get(f"{found.get_absolute_url()}result/?format=csv")))
    assert (row["Row"], row["Outcome"]) == ("2", "Applied")


def test_invalid_rows_come_first_on_a_paged_preview(shop, operator, client):
    rows = [(shop.second.id, n) for n in range(1, 121)]
    url = upload(operator, FUNDS_HEADER, *rows, (shop.second.id, "<b>x")).get_absolute_url()

    page = client.get(url)

    assert [entry.number for entry in page.context["page"]][:2] == [122, 2]
    assert "1–50 of 121" in page.text
    assert "&lt;b&gt;x" in page.text
    assert "<b>x" not in page.text
    assert "1–1 of 1" in client.get(url, {"show": "invalid"}).text


def test_only_its_uploader_sees_an_upload(shop, operator, admin, signed_in, client):
    url = upload(operator, FUNDS_HEADER, (shop.second.id, 5)).get_absolute_url()
    other = signed_in(admin)

    assert {other.get(url + part).status_code for part in ("", "result/")} == {404}
    assert {other.post(url + part).status_code for part in ("check/", "confirm/")} == {404}
    assert url not in other.get("/uploads/").text
    assert url in client.get("/uploads/").text
    limit(operator, shop.other_account)
    assert client.get(url).status_code == 404


def test_uploading_needs_the_role_and_the_forms_token(viewer, operator, signed_in):
    assert signed_in(viewer).get(NEW).status_code == 403
    assert "Upload" not in signed_in(viewer).get("/balances/").text
    strict = signed_in(operator, enforce_csrf_checks=True)
    assert strict.post(NEW, {"cells": "Balance ID,Amount\n1,2"}).status_code == 403


@pytest.mark.parametrize(
    ("field", "content", "status", "message"),
    [
        ("file", b"", 200, "the file is empty"),
        ("file", as_csv(FUNDS_HEADER, *[(1, 1)] * (MAX_ROWS + 1)), 200, "too many rows"),
        ("file", b"x" * (MAX_BYTES + 1), 200, "is too large"),
        ("cells", b"x" * (MAX_BYTES + 1), 200, "is too large"),
        ("cells", b"x" * (2 * MAX_BYTES), 413, "is too large"),
        ("cells", b" ", 200, "Choose a file or paste cells"),
    ],
    ids=lambda value: len(value) if isinstance(value, bytes) else None,
)
def test_what_cannot_be_read_is_refused(operator, signed_in, field, content, status, message):
    value = SimpleUploadedFile("q1.csv", content) if field == "file" else content.decode()

    page = signed_in(operator).post(NEW, {field: value})

    assert (page.status_code, message in page.text) == (status, True)
    assert not Upload.objects.exists()


@pytest.mark.parametrize(
    ("path", "kind"),
    [("balances", "funds"), ("accounts", "balances"), ("campaigns", "campaigns"), ("fees", "fees")],
)
def test_a_list_offers_a_template_with_its_filters(client, path, kind):
    order = "&amp;sort=account" if path == "balances" else ""
    assert (
        f'href="/exports/{kind}-template/?q=alder{order}"' in client.get(f"/{path}/?q=alder").text
    )
    assert records(body(client.get(f"/exports/{kind}-template/?blank=1&format=csv"))) == []


def test_the_batch_page_links_to_the_result(shop, operator, client):
    found = upload(operator, FUNDS_HEADER, (shop.second.id, 5), (shop.second.id, 6))

    assert (
        f"{found.get_absolute_url()}result/" in client.get(confirm(found).get_absolute_url()).text
    )
