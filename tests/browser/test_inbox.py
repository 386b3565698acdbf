"""An approver clears the inbox."""

from playwright.sync_api import expect

from finance_portal.changes.models import ApprovalRule, Change
from tests.support.actions import funds, submit, work
from tests.support.browser import serious_findings
from tests.support.rules import rule


def test_it_is_cleared_from_the_keyboard(browse, shop, operator, approver, admin):
    usd = rule(100)
    for amount in (101, 102, 103, 104, 105, 106):
        submit(operator, funds(shop.balance, amount, memo=f"Invoice {amount}"))
    form = browse(admin, f"/admin/changes/approvalrule/{usd.pk}/change/")
    form.get_by_label("Threshold:").fill("90000")
    form.get_by_role("button", name="Save", exact=True).click()
    expect(form.get_by_text("Nothing has changed yet")).to_be_visible()
    page = browse(approver, "/approvals/")
    cards = page.locator("article")
    assert serious_findings(page) == []

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    def give_reason(cards_left):
        expect(page.locator("#dialog textarea")).to_be_focused()
        page.keyboard.type("No, ask Jack")
        press("Control+Enter")
        expect(cards).to_have_count(cards_left)
        expect(cards.first).to_be_focused()

    press("j", "j", "j", "k", "a")
    expect(page.get_by_role("button", name="Approve: Add $101.00")).to_be_focused()
    press("Enter")
    expect(page.get_by_text("It is applied.")).to_be_in_viewport()
    expect(cards.filter(has_text="Add $102.00:")).to_be_focused()
    press("k", "d")
    give_reason(cards_left=5)

    # Enter on a tick must not press the first card's Approve.
    cards.first.get_by_role("checkbox").focus()
    press("Enter", "x", "j", "x", "Shift+D")
    give_reason(cards_left=3)
    expect(page.locator(".ticked")).to_be_hidden()

    press("x", "f")
    page.keyboard.type("invoice 106")
    expect(cards).to_have_count(1)
    press("ArrowDown", "x")
    expect(page.get_by_text("2 ticked, 1 of them not shown")).to_be_visible()
    press("Shift+A", "Enter")
    expect(page.get_by_text("You approved 2 requests.")).to_be_visible()
    expect(page.get_by_text("Nothing matches.")).to_be_visible()

    work()
    assert shop.balance.deposited == 1000 + 101 + 104 + 106
    assert Change.objects.filter(state="declined").count() == 2
    assert ApprovalRule.objects.get().threshold == 100
