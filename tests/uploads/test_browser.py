from playwright.sync_api import expect

from finance_portal.uploads import confirmations
from tests.sheets.workbooks import Tab, xlsx
from tests.support.browser import serious_findings
from tests.support.rules import rule
from tests.uploads.files import FUNDS_HEADER, as_csv, upload


def test_from_a_file_with_doubts_to_a_finished_batch(shop, operator, browse, workers):
    rows = [(shop.second.id, "1.000"), (shop.balance.id, "-800"), (shop.second.id, "7"), ("1", "5")]
    file = {"name": "q1.csv", "mimeType": "text/csv", "buffer": as_csv(FUNDS_HEADER, *rows)}
    page = browse(operator, "/uploads/")
    assert serious_findings(page) == []
    page.get_by_role("link", name="Upload Funds").click()
    page.get_by_label("File").set_input_files(file)
    assert serious_findings(page) == []
    page.get_by_role("button", name="Preview").click()

    page.get_by_label("Amounts are written like").select_option(label="1.234,50")
    page.get_by_role("button", name="Update the preview").click()
    send = page.get_by_role("button", name="Send 3 changes")
    expect(send).to_be_disabled()
    page.get_by_role("link", name="Invalid 1").click()
    expect(page.locator("tbody tr")).to_have_count(1)
    assert serious_findings(page) == []
    page.get_by_label("leave it out").check()
    page.get_by_label("I understand").check()
    send.click()

    expect(page.get_by_text("3 of 3 finished")).to_be_visible(timeout=15_000)
    assert (shop.second.deposited, shop.balance.deposited) == (1507, 200)


def test_from_a_clerks_own_workbook_to_its_preview(shop, operator, browse):
    id_ = shop.second.id
    rows = [["Ref", "Kwota", "Side"], [id_, 5, "Winien"], [id_, 7, "Ma"], [id_, 900, "Ma"]]
    content = xlsx(Tab(rows, "February"), Tab(rows, "March", hidden_rows=(4,)))
    page = browse(operator, "/uploads/new/funds/")
    page.get_by_label("File").set_input_files(
        {"name": "q1.xlsx", "mimeType": "", "buffer": content}
    )
    page.get_by_role("button", name="Preview").click()

    page.get_by_label("Sheet").select_option("March")
    page.get_by_role("button", name="Show").click()
    expect(page.get_by_role("heading", name="What is each column of “March”?")).to_be_visible()
    expect(page.get_by_label("B: Kwota")).to_have_value("amount")
    page.get_by_label("C: Side").select_option(label="Direction")
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("“Winien”, in 1 row").select_option(label="Add funds")
    page.get_by_label("“Ma”, in 2 rows").select_option(label="Remove funds")
    assert serious_findings(page) == []
    page.get_by_role("button", name="Preview").click()

    expect(page.get_by_text("“Ma” means: remove funds.")).to_be_visible()
    expect(page.get_by_role("button", name="Send")).to_have_count(0)
    page.get_by_label("Hidden and filtered rows").select_option(label="Leave them out")
    page.get_by_role("button", name="Update the preview").click()
    expect(page.locator(".facts dd")).to_have_text(["$5.001 row", "$7.001 row"])
    expect(page.get_by_role("button", name="Send 2 changes")).to_be_enabled()
    assert serious_findings(page) == []


def test_a_large_upload_is_stopped_and_then_recorded(shop, operator, browse, monkeypatch):
    monkeypatch.setattr(confirmations, "MOST_ROWS_IN_A_REQUEST", 1)
    found = upload(operator, FUNDS_HEADER, (shop.second.id, "5"), (shop.balance.id, "7"))
    page = browse(operator, found.get_absolute_url())
    page.get_by_role("button", name="Send 2 changes").click()
    expect(page.get_by_text("Step 1 of 3")).to_be_visible()
    assert serious_findings(page) == []

    rule(1)
    confirmations.record_due()
    expect(page.get_by_text("but it was stopped")).to_be_visible()
    assert serious_findings(page) == []
    page.get_by_role("button", name="Ask for approval of 2 changes").click()
    expect(page.get_by_text("Step 1 of 3")).to_be_visible()
    confirmations.record_due()

    expect(page.get_by_text("0 of 2 finished")).to_be_visible()
