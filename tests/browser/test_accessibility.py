import pytest
from django.contrib.admin import site
from django.urls import reverse

from finance_portal.core.admin import ReadOnlyAdmin
from tests.support.browser import serious_findings
from tests.support.routes import set_scene, urls_for

pytestmark = pytest.mark.any_stores

LOOKS = {
    "light desktop": {"color_scheme": "light", "viewport": {"width": 1280, "height": 800}},
    "dark phone": {"color_scheme": "dark", "viewport": {"width": 375, "height": 740}},
}
SCROLLS_SIDEWAYS = "document.documentElement.scrollWidth > document.documentElement.clientWidth"


@pytest.mark.parametrize("look", LOOKS)
def test_every_page_passes_axe_and_fits_the_screen(browse, shop, world, admin, signed_in, look):
    client, page, problems = signed_in(admin), browse(admin, **LOOKS[look]), {}
    urls = [*urls_for(set_scene(shop, world, admin)).values(), "/search/?q=a", "/nowhere/"]
    responses = {url: client.get(url) for url in urls}
    pages = [
        url for url, each in responses.items() if not each.streaming and b"<html" in each.content
    ]

    for url in pages:
        page.goto(url)
        found = serious_findings(page) + ["scrolls sideways"] * page.evaluate(SCROLLS_SIDEWAYS)
        if found:
            problems[url] = found

    assert len(pages) > 40
    assert problems == {}


@pytest.mark.parametrize("look", LOOKS)
def test_the_admin_and_password_reset_pass_axe(browse, shop, world, admin, look):
    set_scene(shop, world, admin)
    visits = [(None, f"/auth/password/reset/{step}") for step in ("", "done/", "key/done/")]
    for model in site._registry:
        name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        visits.append((admin, reverse(f"{name}_changelist")))
        if not isinstance(site.get_model_admin(model), ReadOnlyAdmin):
            visits.append((admin, reverse(f"{name}_add")))
        if record := model._default_manager.first():
            visits.append((admin, reverse(f"{name}_change", args=[record.pk])))
    pages, problems = {user: browse(user, **LOOKS[look]) for user in (None, admin)}, {}

    for user, url in visits:
        assert pages[user].goto(url).ok, url
        if found := serious_findings(pages[user]):
            problems[url] = found

    assert problems == {}


def test_a_dialog_passes_axe_at_each_step(browse, shop, operator):
    page = browse(operator, f"/balances/{shop.balance.id}/")
    page.get_by_role("link", name="Remove funds").click()
    page.get_by_role("button", name="Review").click()
    page.locator("#id_amount_error").wait_for()
    assert serious_findings(page) == []

    page.locator("#id_amount").fill("900")
    page.locator("#id_memo").fill("x")
    page.keyboard.press("Enter")
    page.get_by_label("I understand").wait_for()
    assert serious_findings(page) == []


def test_control_axe_finds_a_planted_fault(browse, shop, viewer):
    page = browse(viewer)

    page.evaluate("document.querySelector('h1').append(document.createElement('button'))")

    assert [finding.split(":")[0] for finding in serious_findings(page)] == ["button-name"]
