import pytest
from playwright.sync_api import expect
from standardwebhooks import Webhook

from finance_portal.webhooks.delivering import deliver_due
from tests.support.browser import serious_findings

pytestmark = pytest.mark.any_stores


def test_an_admin_adds_an_endpoint_and_sees_a_test_arrive(browse, admin, receiver):
    page = browse(admin, "/webhooks/")
    page.get_by_role("link", name="Add an endpoint").click()
    page.get_by_label("Name").fill("Ledger")
    page.get_by_label("Address").fill(receiver.url)
    page.get_by_label("A month is closed").check()
    page.get_by_role("button", name="Add the endpoint").click()
    secret = page.locator(".secret").inner_text()
    assert serious_findings(page) == []

    page.get_by_role("link", name="I have copied it").click()
    page.get_by_role("button", name="Send a test").click()
    expect(page.locator("h1")).to_have_text("A test Waiting")
    deliver_due()
    expect(page.locator("h1")).to_have_text("A test Delivered")

    (got,) = receiver.got
    assert Webhook(secret).verify(got.body, got.headers)["data"]["endpoint"] == "Ledger"
