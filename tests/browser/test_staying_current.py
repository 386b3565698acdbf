"""Pages that update by themselves, keep their ticks, and say when money is on its way."""

import re
from datetime import timedelta

from django.contrib.sessions.models import Session
from django.urls import reverse
from playwright.sync_api import expect

from balances.alerts import watching
from finance_portal.changes.models import ApprovalRule, Change
from tests.forecasts.past import has_spent
from tests.support.actions import approve, funds, make, mirrored, submit, work
from tests.support.browser import serious_findings, working
from tests.topups.rules import set_rule


def beat(page):
    """Have the page ask now, and wait until it has done whatever the answer calls for."""
    page.evaluate(
        "async () => { while (live.busy) await new Promise(requestAnimationFrame); await pulse() }"
    )


def test_a_requesters_page_follows_the_change(browse, shop, operator, approver):
    ApprovalRule.objects.create()
    inbox = browse(approver, "/")
    batch = submit(operator, funds(shop.balance, 5))
    page = browse(operator, batch.get_absolute_url())
    expect(inbox.get_by_role("link", name="Approvals 1")).to_be_visible()

    approve(approver, batch)
    work()

    expect(page.locator("h1")).to_contain_text("Applied")
    expect(page.get_by_role("button", name="Cancel")).to_have_count(0)
    beat(inbox)
    expect(inbox.get_by_role("link", name="Approvals", exact=True)).to_be_visible()

    page.locator("#search").fill("half a wor")
    Session.objects.all().delete()
    beat(page)
    expect(page.locator("#trouble")).to_contain_text("no longer updates")
    expect(page.locator("#search")).to_have_value("half a wor")


def test_an_update_does_not_renew_what_an_approver_saw(browse, shop, operator, approver, admin):
    ApprovalRule.objects.create(currency="USD", threshold=100)
    batch = submit(operator, funds(shop.balance, 500))
    page = browse(approver, batch.get_absolute_url())
    Change.objects.update(params=Change.objects.get().params | {"amount": "900"})

    beat(page)
    page.get_by_role("button", name=re.compile(r"Approve.*900")).click()

    expect(page.locator("#messages")).to_contain_text("changed after you opened this")


def test_ticks_focus_and_dialogs_outlast_updates_and_searches(browse, shop, operator, admin):
    page = browse(operator, "/balances/")
    spring, summer = (page.get_by_label(f"Choose {name}") for name in ("Spring", "Summer"))
    row, search = page.get_by_role("row", name="Spring"), page.locator("#filters [name=q]")
    spring.check()
    make(admin, funds(shop.balance, 1))
    beat(page)
    expect(row).to_contain_text("$1,001.00")
    expect(spring).to_be_focused()

    search.fill("summer")
    expect(page.locator(".ticked")).to_contain_text("1 ticked, 1 of them not shown")
    summer.check()
    page.reload()
    expect(summer).to_be_checked()
    with working():
        page.get_by_role("button", name="Refresh now").click()
        expect(page.get_by_role("progressbar", name="Refresh")).to_be_visible()
        search.press("End")
        expect(page.get_by_role("button", name="Refresh now")).to_be_visible()
    expect(search).to_be_focused()
    expect(page.locator(".ticked")).to_contain_text("2 ticked, 1 of them not shown")

    page.get_by_role("button", name="Add funds to the ticked").click()
    page.get_by_label("Amount for Spring").fill("10")
    page.get_by_label("Amount for Summer").fill("2")
    make(admin, funds(shop.second, 1))
    beat(page)
    page.keyboard.type("0")
    page.get_by_label("Memo", exact=True).fill("June")
    assert serious_findings(page) == []
    page.get_by_role("button", name="Review").click()
    page.get_by_role("button", name="Add funds to 2 balances").click()

    expect(page.locator("#messages")).to_contain_text("Done.")
    assert (shop.balance.deposited, shop.second.deposited, "q=summer" in page.url) == (
        1011,
        521,
        True,
    )
    expect(summer).not_to_be_checked()


def test_a_clerk_in_paris_adds_funds_from_an_alert_and_cannot_seem_to_cancel(
    browse, shop, operator
):
    has_spent(shop.balance, daily=300)
    watching.watch()
    page = browse(operator, "/alerts/", locale="fr-FR", timezone_id="Europe/Paris")
    expect(page.get_by_role("row", name="Spring")).to_contain_text("749,75 $ left")
    page.get_by_role("link", name="Add funds to Spring").click()
    expect(page.locator("#id_amount")).to_have_value(re.compile(r"^8\s\d\d\d,\d\d$"))
    expect(page.locator("#dialog .required")).to_have_count(2)
    page.locator("#id_amount").fill("1 234,50")
    page.locator("#id_memo").fill("Noël")
    page.keyboard.press("Enter")
    act = page.get_by_role("button", name="Add 1 234,50 $")
    expect(act).to_be_visible()
    held = []
    page.route("**/add-funds/?*", lambda route: held.append(route))

    act.click()

    expect(page.locator(".sending")).to_contain_text("Sending to Criteo… 1 s")
    for _ in range(3):
        page.keyboard.press("Escape")
    expect(page.locator("#dialog")).to_be_visible()
    expect(page.locator("#dialog").get_by_text("Cancel", exact=True)).to_be_hidden()
    held[0].continue_()
    expect(page.locator("#messages")).to_contain_text("Done. Add 1 234,50 $")
    assert (page.url.endswith("/alerts/"), shop.balance.deposited) == (True, 2234.5)
    page.goto(Change.objects.get().get_absolute_url())
    expect(page.locator(".facts")).to_contain_text(re.compile("CES?T by otto"))


def test_what_is_typed_over_a_suggestion_or_into_a_date_box_is_what_is_asked_for(
    browse, shop, operator
):
    ApprovalRule.objects.create()
    has_spent(shop.balance, daily=30)
    page = browse(operator, "/balances/?q=spring")
    page.get_by_role("link", name="Add funds to Spring").click()
    expect(page.locator("#id_amount")).to_be_focused()
    page.keyboard.type("500")
    page.locator("#id_memo").fill("Later")
    day = page.get_by_label("Takes effect on")
    day.fill("2032-03-04")
    expect(page.locator("#dialog output")).to_have_text(re.compile("Thursday,? 4 March 2032"))

    posts = []
    page.on("request", lambda request: request.method == "POST" and posts.append(request))
    day.press("Backspace")
    page.get_by_role("button", name="Review").click()
    expect(day).to_be_focused()
    assert posts == []

    day.fill(str(mirrored(shop.balance).account.today() + timedelta(days=9)))
    page.get_by_role("button", name="Review").click()
    page.get_by_role("button", name="Ask for approval: Add $500.00 on").click()
    expect(page.locator("#messages")).to_contain_text("Awaiting approval")
    assert page.url.endswith("/balances/?q=spring")


def test_the_inbox_follows_requests_and_moves_no_card(browse, shop, operator, approver, admin):
    ApprovalRule.objects.create(currency="USD", threshold=100)
    page = browse(approver, "/approvals/")
    cards, news = page.locator("article"), page.locator("#news")
    taken, edited = (submit(operator, funds(shop.balance, amount)) for amount in (101, 102))
    kept = submit(operator, funds(shop.second, 103))
    beat(page)
    expect(cards).to_have_count(3)
    page.get_by_label("Tick all").check()
    cards.last.get_by_role("link", name="Decline").click()
    page.locator("#dialog textarea").fill("Half a reas")

    def places():
        return [each.bounding_box() for each in page.locator("article, .bulk > button").all()]

    before = places()
    approve(admin, taken)
    edited.changes.update(params=edited.changes.get().params | {"amount": "900"})
    submit(operator, funds(shop.balance, 104))
    beat(page)
    expect(page.locator("#dialog textarea")).to_have_value("Half a reas")
    page.locator("#dialog").get_by_text("Cancel", exact=True).click()

    expect(news).to_contain_text("1 new request. 1 request changed. 1 request left the list.")
    assert places() == before
    expect(cards.nth(1)).to_contain_text("$102.00")
    expect(page.get_by_role("button", name="Approve: ")).to_have_text(["Approve: Add $103.00"])
    assert serious_findings(page) == []

    news.get_by_role("button", name="Show").click()
    expect(page.get_by_role("article", name="Add $104.00")).to_be_focused()
    expect(news.get_by_role("button")).to_be_hidden()
    expect(page.get_by_role("button", name="Approve: Add $900.00")).to_be_visible()
    assert [box.is_checked() for box in cards.get_by_role("checkbox").all()] == [False, True, False]

    before = places()
    approve(admin, kept)
    beat(page)
    expect(page.locator(".ticked")).to_contain_text("0 ticked")
    assert places() == before
    cards.last.get_by_role("button", name="Approve").click()
    expect(page.locator("#messages")).to_contain_text("You approved 1 request. Add $104.00")


def test_the_list_of_top_up_rules_follows_them(browse, shop, operator):
    page = browse(operator, reverse("topups:list"))
    set_rule(operator, shop.balance)
    beat(page)
    expect(page.get_by_role("row", name="Spring")).to_contain_text("$40.00")
