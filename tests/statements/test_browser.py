import pytest
from playwright.sync_api import expect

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
