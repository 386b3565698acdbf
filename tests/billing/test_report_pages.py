from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from balances.billing.models import Report
from balances.billing.reports import fetching, importing, raw, selectors
from finance_portal.audit.models import Entry
from finance_portal.sandbox import CLIENT_ID, Scope
from tests.billing.support import as_csv, import_report, row
from tests.support.actions import limit
from tests.support.browser import serious_findings

MAY = date(2026, 5, 1)
MONTH = "/billing/2026-05/"
REPORT = f"{MONTH}report/"


def upload(client, content, name="report.csv", **options):
    file = SimpleUploadedFile(name, content)
    return client.post(f"{REPORT}upload/", {"file": file}, follow=True, **options)


def test_an_upload_leads_to_what_it_changed(shop, operator, signed_in):
    client = signed_in(operator)
    upload(client, as_csv(row(shop.balance, "100", further={"Clicks": "1200"})))
    content = as_csv(row(shop.balance, "90.5", balance_name="<b>", further={"Clicks": "1100"}))
    page = upload(client, content).text
    assert all(text in page for text in ("−$9.50", "1,100", "−100", "&lt;b&gt;"))
    assert "stored already" in upload(client, content).text
    assert "This is a web page" in upload(client, b"<html><body>Sign in").text
    assert [each.state for each in Report.objects.order_by("pk")] == [
        "replaced",
        "current",
        "refused",
    ]


def test_an_upload_needs_its_token_and_is_not_read_past_the_limit(shop, operator, signed_in):
    content = as_csv(row(shop.balance, "1"))
    assert upload(signed_in(operator, enforce_csrf_checks=True), content).status_code == 403
    too_long = {"CONTENT_LENGTH": str(2 * raw.MOST_BYTES)}
    assert signed_in(operator).post(f"{REPORT}upload/", **too_long).status_code == 413
    assert not Report.objects.exists()


def test_a_large_upload_is_left_to_a_worker_and_watched(shop, operator, signed_in, monkeypatch):
    monkeypatch.setattr(importing, "READ_AT_ONCE", 0)
    client = signed_in(operator)
    assert "The file is being read" in upload(client, as_csv(row(shop.balance, "1"))).text
    assert "HX-Refresh" not in client.get(f"{REPORT}progress/")
    importing.read_waiting()
    assert client.get(f"{REPORT}progress/")["HX-Refresh"] == "true"
    assert selectors.totals(MAY).get().working_media == 1


def test_someone_with_a_limit_sees_only_their_own_changes(shop, admin, viewer, signed_in):
    import_report(MAY, row(shop.balance, "777"), row(shop.other_balance, "500"))
    content = as_csv(row(shop.balance, "111"), row(shop.other_balance, "400"))
    held = import_report(MAY, content=content, name="Alder.html")
    limit(admin, shop.other_account)
    client, url = signed_in(admin), held.get_absolute_url()

    pages = "".join(client.get(each).text for each in (MONTH, REPORT, url))
    assert "−¥100" in pages
    assert [word for word in ("Alder", "$777", "$111", held.sha256) if word in pages] == []
    for refused in (f"{url}file/", f"{url}use/", f"{url}set-aside/", f"{REPORT}upload/"):
        assert client.get(refused).status_code == 403
    assert client.post(f"{REPORT}fetch/").status_code == 403

    file = signed_in(viewer).get(f"{url}file/")
    assert (b"".join(file), file["Content-Type"]) == (content, "application/octet-stream")
    assert Entry.objects.get(action="billing_report.downloaded").actor == "vera"


def test_a_decision_from_an_old_page_is_refused(shop, approver, signed_in):
    first, seen = import_report(MAY, row(shop.balance, "100")), selectors.stamp(MAY)
    import_report(MAY, row(shop.balance, "101"))
    page = signed_in(approver).post(
        f"{first.get_absolute_url()}use/", {"seen": seen, "reason": "x"}
    )
    assert "have changed since you looked" in page.text
    assert selectors.totals(MAY).get().working_media == 101


def test_the_page_says_what_to_do_without_the_permission(shop, sandbox, operator, signed_in):
    sandbox.applications[CLIENT_ID].scopes.remove(Scope.BILLING_READ)
    client = signed_in(operator)
    assert "Criteo is preparing the report" in client.post(f"{REPORT}fetch/", follow=True).text
    fetching.advance_due()
    for url in (MONTH, REPORT):
        assert "needs the Billing Read permission" in client.get(url).text


def test_the_page_says_what_to_do_without_a_supply_account(sandbox, operator, signed_in):
    page = signed_in(operator).get(MONTH).text
    assert "Criteo lists no supply account" in page
    assert ("Upload a file" in page, "Fetch from Criteo" in page) == (True, False)


@pytest.mark.any_stores
def test_a_shrunken_upload_is_accepted_in_the_browser(browse, shop, approver):
    import_report(MAY, row(shop.balance, "100"))
    page = browse(approver, REPORT)
    page.get_by_role("link", name="Upload a file").click()
    file = {"name": "r.csv", "mimeType": "text/csv", "buffer": as_csv(row(shop.balance, "10"))}
    page.get_by_label("File").set_input_files(file)
    page.get_by_role("button", name="Upload for May 2026").click()
    page.get_by_text("would fall from $100.00 to $10.00").wait_for()
    assert serious_findings(page) == []

    page.get_by_role("link", name="Use this version").click()
    page.get_by_label("Reason").fill("Criteo confirmed the credit")
    page.get_by_role("button", name="Use this version").click()
    page.get_by_role("link", name="See what to bill").wait_for()
    assert selectors.totals(MAY).get().working_media == 10
    assert Entry.objects.latest("number").note == "Criteo confirmed the credit"
