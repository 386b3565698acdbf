from playwright.sync_api import expect

from finance_portal.accounts.access import limit_of
from tests.support.actions import PASSWORD
from tests.support.browser import serious_findings

from .steps import code_for


def press(page, name):
    assert serious_findings(page) == []
    page.get_by_role("button", name=name, exact=True).click()


def give_password(page):
    page.get_by_label("Name or e-mail").fill("vera")
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")


def test_compulsory_two_step_from_first_sign_in(browse, viewer, settings):
    settings.PORTAL_REQUIRE_MFA = True
    page = browse(None, "/")
    give_password(page)
    expect(page.get_by_alt_text("QR code")).to_be_visible()
    secret = page.locator("#key").inner_text()
    page.get_by_label("Code", exact=True).fill(code_for(secret))
    press(page, "Turn on two-step sign-in")
    expect(page.locator("#codes code")).to_have_count(10)
    press(page, "Sign out")
    page.goto("/you/")
    give_password(page)
    page.get_by_label("Code").fill(code_for(secret, steps_ahead=1))
    press(page, "Sign in")
    expect(page.get_by_role("heading", name="Your account")).to_be_visible()
    assert serious_findings(page) == []


def test_single_sign_on_passes_the_content_security_policy(browse, provider, viewer):
    page = browse(None, "/you/", color_scheme="dark")
    press(page, "Sign in with Harbour ID")
    expect(page.get_by_role("heading", name="Your account")).to_be_visible()


def test_an_admin_limits_a_user(browse, shop, admin, viewer):
    page = browse(admin, "/admin/")
    for link in ("Users", "vera", "Limit accounts"):
        page.get_by_role("link", name=link, exact=True).click()
        page.wait_for_load_state()
    page.locator(".field-accounts input").press_sequentially("Alder")
    page.locator(".select2-results").get_by_text("Alder Foods").click()
    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_role("link", name="Back to the portal").click()
    expect(page.get_by_role("heading", name="Overview")).to_be_visible()
    assert limit_of(viewer) == {shop.account.id}


def test_admin_pages_are_accessible(browse, admin, viewer):
    # axe reads the imports of admin's stylesheets through inline styles of its own.
    page = browse(admin, "/admin/", bypass_csp=True, color_scheme="dark")
    assert serious_findings(page) == []
    for path in ("", f"{viewer.pk}/change/", f"{viewer.pk}/password/"):
        page.goto(f"/admin/users/user/{path}")
        assert serious_findings(page) == []
