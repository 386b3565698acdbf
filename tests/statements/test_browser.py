from datetime import date

import pytest
from playwright.sync_api import expect

from tests.statements.books import set_codes
from tests.support.browser import serious_findings


def test_an_approver_closes_and_reopens(spring, approver, browse):
    page = browse(approver, "/statements/2027-01/")
    page.get_by_role("link", name="Close the month").click()
    expect(page.locator("dialog")).to_contain_text("$900.00")
    assert serious_findings(page) == []
    page.get_by_role("button", name="Close January 2027").click()
    expect(page.locator("h1")).to_contain_text("Closed")
    page.get_by_role("link", name="Reopen").click()
    page.get_by_label("Reason").fill("Credit note 17")
    page.get_by_role("button", name="Reopen January 2027").click()
    expect(page.locator(".timeline")).to_contain_text("Reopened by april: Credit note 17")


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 390)])
def test_the_way_from_a_month_to_an_entry(spring, viewer, browse, scheme, width):
    viewport = {"width": width, "height": 800}
    page = browse(viewer, "/statements/", color_scheme=scheme, viewport=viewport)
    for link, title in [
        ("February 2027", "February 2027"),
        ("Alder Foods", "Statement for February"),
        ("$300.00", "Spring"),
    ]:
        page.get_by_role("link", name=link).first.click()
        expect(page.locator("h1")).to_contain_text(title)
        assert serious_findings(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    expect(page.get_by_text("February top-up")).to_be_visible()


def test_from_a_months_end_to_its_hand_over(books, world, approver, browse):
    spring = books.add("Spring", 1000)
    books.add("Winter", 100, spent=40, end_date=date(2027, 1, 20))
    books.read()
    books.read_sharp("2027-01-31 23:00")
    world.spend(spring.id, 120)
    books.read_sharp("2027-02-01 11:00")
    set_codes()
    page = browse(approver, "/")
    page.get_by_role("link", name="January 2027 has ended").click()
    expect(page.locator("main")).to_contain_text("It can be off by up to $60.00")
    assert serious_findings(page) == []

    page.get_by_role("link", name="Enter the true spend").click()
    page.get_by_label("Spend to date at the end").fill("700")
    page.get_by_label("Reason").fill("Criteo's report")
    page.get_by_role("button", name="Use this figure").click()
    expect(page.locator("dialog")).to_contain_text("not reported more than $120.00")
    page.get_by_label("Spend to date at the end").fill("70")
    page.get_by_role("button", name="Use this figure").click()
    expect(page.get_by_role("link", name="Enter the true spend")).to_have_count(0)

    page.get_by_role("link", name="Refund or write off").click()
    page.get_by_label("Refunded").check()
    page.get_by_label("Reason").fill("Credit note 17")
    assert serious_findings(page) == []
    page.get_by_role("button", name="Record it").click()
    expect(page.get_by_role("row", name="Unspent funds, by the journal")).to_contain_text("$930.00")

    page.get_by_role("link", name="Close the month").click()
    page.get_by_role("button", name="Close January 2027").click()
    page.get_by_role("link", name="Hand over").click()
    page.get_by_label("Layout").select_option("Xero")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download and record").click()
    assert download.value.suggested_filename == "journal-2027-01-xero-USD.csv"
    page.reload()
    expect(page.locator("main")).to_contain_text("It was handed over as Xero by april")
    expect(page.get_by_label("hand it over again")).to_have_attribute("required", "")
    assert serious_findings(page) == []
