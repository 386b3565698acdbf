import pytest
from playwright.sync_api import expect

from balances.alerts import watching
from tests.forecasts.past import has_spent
from tests.support.browser import serious_findings


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
def test_from_an_alert_to_a_top_up_rule(shop, admin, browse, scheme, width):
    has_spent(shop.second, daily=100)
    watching.watch()
    page = browse(admin, color_scheme=scheme, viewport={"width": width, "height": 800})

    def check():
        assert serious_findings(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width

    check()
    page.get_by_role("link", name="1 balance low on funds").click()
    expect(page.get_by_role("heading", name="Alerts")).to_be_visible()
    check()
    page.get_by_role("link", name="Summer", exact=True).click()
    page.get_by_role("link", name="Set a rule").click()
    page.get_by_label("Or days left are under").fill("3")
    page.get_by_label("Add (USD)").fill("500")
    page.get_by_label("Monthly ceiling").fill("1500")
    check()
    page.get_by_role("button", name="Review").click()
    page.get_by_role("button", name="Allow top-ups of up to $1,500.00 a month").click()
    expect(page.locator("#top-up")).to_contain_text("$0.00 of $1,500.00")
    page.get_by_text("Show as a table").click()
    check()
    for path in ("/top-ups/", "/alerts/settings/"):
        page.goto(path)
        check()
