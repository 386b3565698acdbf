import pytest
from playwright.sync_api import expect

from finance_portal.api.models import Gap
from tests.support.actions import PASSWORD
from tests.support.api import Caller
from tests.support.browser import serious_findings

pytestmark = pytest.mark.any_stores

LOOKS = {
    "light desktop": {"color_scheme": "light", "viewport": {"width": 1280, "height": 800}},
    "dark phone": {"color_scheme": "dark", "viewport": {"width": 375, "height": 740}},
}
SCROLLS_SIDEWAYS = "document.documentElement.scrollWidth > document.documentElement.clientWidth"


def assert_usable(page):
    assert (serious_findings(page), page.evaluate(SCROLLS_SIDEWAYS)) == ([], False)


@pytest.mark.parametrize("look", LOOKS)
def test_making_and_revoking_a_token(browse, admin, look):
    Gap.objects.create(since=admin.date_joined)
    page = browse(admin, "/tokens/", **LOOKS[look])
    page.get_by_role("link", name="New token").click()
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_label("Name").fill("Order system")
    assert_usable(page)

    page.get_by_role("button", name="Make the token").click()
    erp = Caller(page.get_by_label("Token", exact=True).input_value())
    assert_usable(page)
    assert erp.get("/changes").status_code == 200

    page.get_by_role("link", name="I have copied it").click()
    page.wait_for_url("**/tokens/")
    page.get_by_role("link", name="Let requests resume").click()
    page.get_by_label("What you checked").fill("Nothing is queued.")
    assert_usable(page)
    page.get_by_role("button", name="Let requests resume").click()
    page.get_by_text("The API takes requests again").wait_for()
    page.wait_for_load_state()
    page.get_by_role("link", name="Revoke Order system").click()
    page.get_by_role("button", name="Revoke the token").click()
    expect(page.get_by_role("row", name="Order system")).to_contain_text("Revoked")
    assert erp.get("/changes").status_code == 401


def test_the_reference_needs_no_sign_in_and_its_links_lead_somewhere(browse):
    page = browse(None, "/api/v1/docs", **LOOKS["dark phone"])

    expect(page.locator("#move_funds")).to_contain_text("Idempotency-Key")
    anchors = page.eval_on_selector_all('a[href^="#"]', "all => all.map(a => a.hash.slice(1))")
    ids = page.eval_on_selector_all("[id]", "all => all.map(each => each.id)")
    assert set(anchors) <= set(ids)
    assert_usable(page)
