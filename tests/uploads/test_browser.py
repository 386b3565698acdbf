from playwright.sync_api import expect

from tests.support.browser import serious_findings
from tests.uploads.files import FUNDS_HEADER, as_csv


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
