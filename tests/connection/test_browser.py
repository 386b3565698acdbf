from playwright.sync_api import expect

from finance_portal.connection import checkups
from finance_portal.sync.services import refresh_due
from tests.support.browser import serious_findings
from tests.support.fixtures import build_shop


def test_from_an_empty_portal_through_consent_to_the_first_refresh(
    world, consent_application, admin, browse, site, settings
):
    build_shop(world)
    settings.PORTAL_URL = site
    page = browse(admin)
    page.get_by_role("link", name="Set up the portal").click()
    assert serious_findings(page) == []
    page.get_by_role("link", name="Connect to Criteo").click()
    page.get_by_role("button", name="Approve").click()
    expect(page.get_by_role("progressbar", name="First refresh")).to_be_visible()
    assert serious_findings(page) == []

    checkups.check_if_due()
    refresh_due()
    expect(page.get_by_text("3 accounts read")).to_be_visible(timeout=15_000)

    page.get_by_role("link", name="See each check").click()
    page.get_by_role("button", name="Check now").click()
    expect(page.get_by_text("Checking the connection")).to_be_visible()
    checkups.check_if_due()
    expect(page.get_by_text("no check failed")).to_be_visible(timeout=15_000)
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert serious_findings(page) == []
