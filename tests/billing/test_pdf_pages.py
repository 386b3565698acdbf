"""Downloads, contacts, the letterhead and the review, as a browser asks for them."""

from io import BytesIO
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from PIL import Image

from balances.billing.models import Contacts, Edition, Letterhead
from balances.billing.pdfs import contacts, preparing
from balances.billing.views import pdfs
from finance_portal.accounts.models import Account
from finance_portal.audit.models import Entry
from finance_portal.core.errors import PortalError
from finance_portal.mail import enclosures
from finance_portal.mail.services import deliver_due
from tests.billing.papers import (  # noqa: F401
    may,
    own_fonts_only,
    prepare,
    report_may,
    send,
    set_contacts,
    text_of,
)
from tests.billing.releasing import MAY, billing, spend  # noqa: F401
from tests.billing.support import store_report
from tests.exports.large import BROWSER, made_later
from tests.support.actions import limit
from tests.support.forms import hidden_fields

PAGE = "/billing/2026-05/statements/"
in_may = pytest.mark.usefixtures("billing", "may")


def unzipped(response):
    archive = ZipFile(BytesIO(b"".join(response)))
    return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture
def of_birch(make_user):
    user = make_user("lena", "approver")
    limit(user, Account.objects.create(id="2", name="Birch", currency="USD", time_zone="UTC"))
    return user


@in_may
def test_from_preparing_to_the_file_as_it_was_sent(approver, signed_in, mailoutbox):
    client = signed_in(approver)
    assert "Preparing: 0 of 2" in client.post(f"{PAGE}prepare/", follow=True).text
    preparing.prepare_due()
    assert client.get(f"{PAGE}progress/")["HX-Refresh"] == "true"
    assert "Review 2 statements" in client.get(PAGE).text
    set_contacts(approver, "2", "a1@example.com")
    review = client.get(f"{PAGE}send/")
    assert review.text.count("Also another account's") == 2
    posted = hidden_fields(review) | {"held_back": "1"}

    assert "You are sending 1 mail." in client.post(f"{PAGE}send/", posted, follow=True).text
    assert "This sent nothing" in client.post(f"{PAGE}send/", posted).text

    deliver_due()
    report_may(birch="9")
    (mail,) = mailoutbox
    assert (mail.from_email, mail.reply_to) == (
        "Harbour Stores <portal@localhost>",
        ["billing@example.com"],
    )
    assert b"".join(client.get(f"{PAGE}2/pdf/?version=1")) == mail.attachments[0][1]
    assert client.get(f"{PAGE}2/pdf/?version=x").status_code == 404
    mailed = client.get(PAGE, {"status": "sent"}).context["rows"]
    assert [each.name for each in mailed] == ["Birch"]


@in_may
def test_a_worker_makes_a_large_zip_which_names_what_it_lacks(viewer, signed_in, monkeypatch):
    monkeypatch.setattr(pdfs, "MOST_STATEMENTS_AT_ONCE", 2)
    names = {"1": "Alder", "2": "Alder", "3": "東"}
    store_report(MAY, *(spend(k, k, account_id=k, account_name=v) for k, v in names.items()))
    client = signed_in(viewer)

    response = made_later(client, client.get(f"{PAGE}zip/", headers=BROWSER))

    files = unzipped(response)
    assert "statements-2026-05-1-missing.zip" in response["Content-Disposition"]
    assert files.pop("MISSING.txt").decode("utf-8-sig").startswith("東 (3): No font has 東")
    assert set(files) == {"statement-2026-05-Alder-1.pdf", "statement-2026-05-Alder-2.pdf"}
    assert "Working media $2.00" in text_of(files["statement-2026-05-Alder-2.pdf"])
    assert Entry.objects.filter(action="export.statement_pdf").count() == 1
    refused = client.get(f"{PAGE}3/pdf/")
    assert (refused.status_code, "U+6771" in refused.text) == (400, True)


@in_may
def test_a_limit_holds_for_files_reviews_and_mails(approver, of_birch, signed_in):
    prepare(approver, MAY)
    send(approver, MAY, held_back=["2"])
    enclosures.doubt_unsent()
    client, theirs = signed_in(of_birch), list(enclosures.in_trouble().values_list("pk", flat=True))

    assert list(unzipped(client.get(f"{PAGE}zip/"))) == ["statement-2026-05-Birch-2.pdf"]
    for path in ("1/pdf/", "1/pdf/?version=1", "1/contacts/"):
        assert client.get(PAGE + path).status_code == 404
    for path in (PAGE, f"{PAGE}send/", "/billing/2026-05/", "/"):
        text = client.get(path).text
        assert [each for each in ("Alder", "a1@", "may not have arrived") if each in text] == []
    client.post(f"{PAGE}mails/", {"again": ",".join(map(str, theirs))})
    prepare(of_birch, MAY)

    assert send(of_birch, MAY) == 1
    assert (enclosures.in_trouble().count(), Edition.objects.count()) == (2, 2)
    assert "2 statements for May 2026 may not have arrived" in signed_in(approver).get("/").text


@in_may
@pytest.mark.any_stores
def test_the_list_and_the_review_make_a_fixed_number_of_queries(approver, signed_in):
    client, counts = signed_in(approver), []
    for advertisers in ("12", "123456"):
        store_report(MAY, *(spend(key, "1", account_id=key) for key in advertisers))
        contacts.set_contacts(actor=approver, addresses=dict.fromkeys(advertisers, ("a@b.test",)))
        prepare(approver, MAY)
        with CaptureQueriesContext(connection) as made:
            assert [client.get(path).status_code for path in (PAGE, f"{PAGE}send/")] == [200, 200]
        counts.append(len(made))

    assert counts[0] == counts[1]


@pytest.mark.parametrize(
    "text",
    [
        "AP@Example.com; b@example.com,ap@example.com\n",
        '"Payable, Accounts" <ap@example.com>; Doe, B <b@example.com>',
        "ap@example.com, Billing <b@example.com>",
    ],
)
def test_addresses_are_read_as_people_paste_them(text):
    assert contacts.parse(text) == ["ap@example.com", "b@example.com"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ap@example", "not an email address"),
        ("ap@example.com\nBcc: x@example.com", "not an email address"),
        (" ".join(f"{n}@example.com" for n in range(11)), "at most 10"),
        ("x" * 3001, "over 3,000 characters"),
    ],
    ids=["no domain", "header", "many", "long"],
)
def test_bad_addresses_are_refused(text, cause):
    with pytest.raises(PortalError, match=cause):
        contacts.parse(text)


@in_may
def test_contacts_are_uploaded_whole_or_not_at_all(of_birch, signed_in):
    client = signed_in(of_birch)
    rows = "Account ID,Email\n2,x@example.com\n2,y@example.com\n"

    refused = client.post("/billing/contacts/", {"cells": rows + "1,z@example.com\n2,nobody"})
    assert "Row 4: There is no such account" in refused.text
    assert "Row 5:" in refused.text
    assert contacts.of("2") == ["b@example.com"]
    client.post("/billing/contacts/", {"cells": rows})

    entry = Entry.objects.filter(action="billing_contacts.set").latest("number")
    assert (entry.before, entry.after) == (
        {"Billing contacts": "b@example.com"},
        {"Billing contacts": "x@example.com, y@example.com"},
    )
    listed = b"".join(client.get("/exports/billing-contacts/"))
    Contacts.objects.all().delete()
    contacts.upload(actor=of_birch, content=listed)
    assert contacts.of("2") == ["x@example.com", "y@example.com"]


def test_an_admin_sets_the_letterhead(admin, signed_in):
    client, add = signed_in(admin), "/admin/billing/letterhead/add/"
    Image.new("RGB", (30, 10), "navy").save(logo := BytesIO(), "JPEG")
    fields = {"name": "Harbour", "paper_size": "a4"}

    refused = client.post(add, fields | {"new_logo": SimpleUploadedFile("a.png", b"<html>")})
    assert "This is not a PNG" in refused.text
    client.post(add, fields | {"new_logo": SimpleUploadedFile("a.jpg", logo.getvalue())})
    change = f"/admin/billing/letterhead/{Letterhead.objects.get().pk}/change/"
    client.post(change, fields | {"name": "Quay"})

    assert "data:image/png;base64,iVBOR" in client.get(change).text
    assert Entry.objects.get(action="letterhead.changed").after == {"Name": "Quay"}
    assert client.get(add).status_code == 403
