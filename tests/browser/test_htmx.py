import re

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from finance_portal.changes.models import Change
from finance_portal.users.models import User


@pytest.fixture
def review(browse, shop, operator):
    page = browse(operator, f"/balances/{shop.balance.id}/")
    page.get_by_role("link", name="Add funds").click()
    page.locator("#id_amount").fill("5")
    page.locator("#id_memo").fill("x")
    page.keyboard.press("Enter")
    expect(act(page)).to_be_visible()
    return page


def act(page):
    return page.get_by_role("button", name="Add $5.00")


def test_a_double_click_makes_one_change(review, shop, sandbox):
    sandbox.options.latency = 0.2

    act(review).dblclick()

    expect(review.locator("#messages")).to_contain_text("Done.")
    assert (Change.objects.count(), shop.balance.deposited) == (1, 1005)


def test_a_dialog_takes_focus_and_returns_it(review, world):
    expect(review.locator("#dialog-title")).to_be_focused()
    review.keyboard.press("Enter")
    review.keyboard.press("Escape")

    expect(review.get_by_role("link", name="Add funds")).to_be_focused()
    assert world.ledger == []


def test_an_expired_sign_in_goes_to_the_whole_sign_in_page(review, shop):
    Session.objects.all().delete()

    act(review).click()

    expect(review).to_have_url(re.compile(rf"/auth/login/\?next=/balances/{shop.balance.id}/$"))
    expect(review.locator("#navigation")).to_have_count(0)


def test_a_refusal_shows_its_reason(review):
    User.objects.update(role="viewer")

    act(review).click()

    expect(review.locator("#trouble")).to_contain_text("needs the operator role")


def test_a_server_error_shows_a_message(review):
    review.route(
        "**/add-funds/?*",
        lambda route: route.fulfill(status=502, content_type="text/html", body="<h1>Proxy"),
    )

    act(review).click()

    expect(review.locator("#trouble")).to_contain_text("answered with an error (502)")
    review.get_by_role("button", name="Dismiss").click()
    expect(review.locator("#trouble")).to_be_hidden()


def test_after_a_lost_reply_the_same_button_does_not_act_twice(review, shop):
    review.route("**/add-funds/?*", lambda route: (route.fetch(), route.abort()), times=1)
    act(review).click()
    expect(review.locator("#trouble")).to_contain_text("could not be reached")
    expect(review.locator("#dialog [data-close]")).to_have_text("Close")

    act(review).click()

    expect(review.locator("#messages")).to_contain_text("Done.")
    assert shop.balance.deposited == 1005


def test_search_and_sorting_are_in_the_address_and_back_shows_a_whole_page(browse, shop, viewer):
    page = browse(viewer, "/balances/")
    rows = page.locator("tbody tr")
    page.get_by_role("link", name="Deposited").click()
    expect(rows.first).to_contain_text("Co-op budget")
    page.get_by_placeholder("Name, ID, PO number").fill("spring")
    expect(rows).to_have_count(1)
    assert {"q=spring", "sort=deposited"} <= set(re.split("[?&]", page.url))
    rows.get_by_role("link").click()
    expect(page.locator("h1")).to_contain_text("Spring")

    for number in (1, 6):
        page.go_back()
        expect(rows).to_have_count(number)
        expect(page.locator("#navigation")).to_be_visible()


def test_a_dialog_hears_what_is_typed_the_moment_that_it_opens(browse, shop, operator):
    page = browse(operator, "/balances/")
    page.evaluate("""() => new MutationObserver((_, observer) => {
        observer.disconnect();
        const box = document.querySelector("#dialog [name=q]");
        box.value = "alder";
        box.dispatchEvent(new Event("input", {bubbles: true}));
    }).observe(document.getElementById("dialog"), {childList: true})""")

    page.get_by_role("link", name="New balance", exact=True).click()

    expect(page.locator("#choices a")).to_have_count(1)
