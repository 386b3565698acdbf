"""Every action in Chromium, checked in the sandbox's own state."""

import csv
import re
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from finance_portal.changes.models import ApprovalRule, Change
from finance_portal.sandbox import Fault
from tests.support.actions import PASSWORD, funds, make, refresh, submit


@pytest.fixture
def balance_page(browse, shop, operator):
    return browse(operator, f"/balances/{shop.balance.id}/")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def fill(page, **fields):
    for name, value in fields.items():
        page.locator(f"#dialog [name={name}]").fill(value)


def confirm(page, act):
    press(page, "Review")
    press(page, act)
    expect(page.locator("#messages")).to_contain_text("Done.")


def test_signs_in_finds_a_balance_and_adds_funds(browse, shop, operator):
    page = browse(None, "/")
    page.locator("[name=login]").fill("otto@example.com")
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator(".banner")).to_contain_text("Sandbox")
    page.locator("#search").fill("po-1")
    page.locator("#suggestions").get_by_text("Spring").click()

    follow(page, "Add funds")
    fill(page, amount="$5,000", memo="Q1", po_number="PO-2")
    press(page, "Review")
    expect(page.get_by_role("row", name="Deposited")).to_have_text(
        re.compile(r"\$1,000.00\s*\+\$5,000.00\s*\$6,000.00")
    )
    press(page, "Back")
    confirm(page, "Add $5,000.00")

    assert (shop.balance.deposited, shop.balance.po_number) == (6000, "PO-2")
    expect(page.locator(".figures").first).to_contain_text("$6,000.00")


def test_history_names_the_portals_user_and_filters(balance_page, shop, operator, workers):
    make(operator, funds(shop.balance, 5))
    balance_page.reload()
    history = balance_page.locator("#results")
    expect(history.get_by_role("row", name="Funds added")).to_contain_text("otto")

    balance_page.get_by_label("Type").select_option("Created")

    expect(history.locator("tbody tr")).to_have_text([re.compile("Created")])


def test_removes_spent_money_only_after_confirming(balance_page, shop):
    follow(balance_page, "Remove funds")
    fill(balance_page, amount="1,001", memo="Refund")
    press(balance_page, "Review")
    expect(balance_page.locator("#id_amount_error")).to_contain_text("more than the $1,000.00")
    expect(balance_page.locator("#id_amount")).to_be_focused()
    fill(balance_page, amount="800")
    press(balance_page, "Review")
    expect(balance_page.get_by_role("button", name="Remove $800.00")).to_be_disabled()

    balance_page.get_by_label("I understand").check()
    press(balance_page, "Remove $800.00")

    expect(balance_page.locator("#messages")).to_contain_text("Done.")
    assert shop.balance.deposited == 200


def test_edits_and_clears_the_end_date(balance_page, shop):
    follow(balance_page, "Edit")
    fill(balance_page, name="Spring sale", end_date="2031-03-31", memo="Extended")
    confirm(balance_page, "Change name, end date, memo")
    assert (shop.balance.name, shop.balance.end_date) == ("Spring sale", date(2031, 3, 31))

    follow(balance_page, "Edit")
    fill(balance_page, end_date="")
    press(balance_page, "Review")
    press(balance_page, "Change end date")

    expect(balance_page.get_by_text("No end date")).to_be_visible()
    assert shop.balance.end_date is None


@pytest.mark.parametrize(
    ("deposit", "act"),
    [(2500, "Create a balance of $2,500.00"), (None, "Create an uncapped balance")],
)
def test_creates_a_balance(browse, shop, world, operator, deposit, act):
    page = browse(operator, "/balances/")
    follow(page, "New balance")
    page.get_by_label("Search accounts", exact=True).fill("alder")
    expect(page.locator("#choices a")).to_have_count(1)
    page.locator("#choices a").click()
    fill(page, name="Autumn", deposited=str(deposit or ""))
    page.get_by_label("Uncapped:").set_checked(deposit is None)

    confirm(page, act)

    (made,) = (balance for balance in world.balances.values() if balance.name == "Autumn")
    assert (made.deposited, page.url.endswith(f"/balances/{made.id}/")) == (deposit, True)


def test_maps_and_unmaps_campaigns(balance_page, shop):
    follow(balance_page, "Map campaigns")
    expect(balance_page.get_by_label("Does not fit. It runs on a retailer budget")).to_be_disabled()
    balance_page.get_by_label("Search campaigns").fill("gran")
    expect(balance_page.get_by_text("Endcap")).to_be_hidden()
    balance_page.get_by_label("Granola").check()
    confirm(balance_page, "Map 1 campaign")

    follow(balance_page, "Unmap campaigns")
    balance_page.get_by_label("Oat bars").check()
    press(balance_page, "Review")
    expect(balance_page.locator("#dialog")).to_contain_text("would have no funded balance")
    press(balance_page, "Unmap 1 campaign")

    expect(balance_page.locator("#messages")).to_contain_text("Unmap")
    assert shop.balance.campaign_ids == {shop.unmapped.id}


def test_transfers(balance_page, shop):
    follow(balance_page, "Transfer")
    balance_page.locator("#id_destination").select_option(shop.second.id)
    fill(balance_page, amount="100", memo="Shift")

    confirm(balance_page, "Transfer $100.00")

    assert (shop.balance.deposited, shop.second.deposited) == (900, 600)


def test_schedules_and_cancels(balance_page, world):
    day = timezone.localdate() + timedelta(days=9)
    follow(balance_page, "Add funds")
    fill(balance_page, amount="5", memo="Later", effective_on=day.isoformat())
    press(balance_page, "Review")
    balance_page.get_by_role("button", name="Add $5.00 on").click()
    expect(balance_page.locator("h1")).to_contain_text("Scheduled")

    press(balance_page, "Cancel this change")

    expect(balance_page.locator("h1")).to_contain_text("Cancelled")
    assert world.ledger == []


def test_switches_and_edits_fees(browse, shop, operator):
    page = browse(operator, "/fees/")
    switch = page.get_by_role("switch", name="Onsite Display for Alder Foods")
    switch.click()
    expect(switch).to_be_checked()
    assert shop.account.onsite_display_enabled

    follow(page, "Edit the fees of Alder Foods")
    fill(page, demand_managed_rate="12.5")
    press(page, "Review")
    expect(page.locator("#dialog .error")).to_contain_text("whole")
    fill(page, demand_managed_rate="12%")
    confirm(page, "Change fees")

    assert (shop.account.demand_managed_rate, shop.account.onsite_display_enabled) == (
        Decimal("0.12"),
        True,
    )


def test_edits_the_fees_of_many_with_a_result_each(browse, shop, sandbox, world, operator, workers):
    sandbox.options.fee_failures = {shop.other_account.id}
    page = browse(operator, "/fees/")
    page.get_by_label("Tick all").check()
    press(page, "Edit the ticked accounts")
    fill(page, managed_service_rate="20")
    press(page, "Review")

    press(page, "Change the fees of 3 accounts")

    expect(page.get_by_text("3 of 3 finished")).to_be_visible()
    # Only in the pages' spelling does Criteo's reply name the accounts that failed.
    result = "Refused" if sandbox.options.spelling == "pages" else "Not applied"
    expect(page.get_by_role("row", name="Zelkova Tea")).to_contain_text(result)
    assert shop.account.managed_service_rate == Decimal("0.2")


def test_refreshes_with_progress(balance_page, shop, world, workers):
    world.spend(shop.balance.id, Decimal(100))

    press(balance_page, "Refresh now")

    expect(balance_page.get_by_role("progressbar", name="Refresh")).to_be_visible()
    expect(balance_page.locator(".figures").first).to_contain_text("$350.25")


def test_exports_the_filtered_list(browse, shop, viewer):
    page = browse(viewer, "/balances/")
    page.get_by_label("Currency").select_option("JPY")
    expect(page.locator("tbody tr")).to_have_count(1)

    with page.expect_download() as download:
        follow(page, "CSV")

    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    assert [(row["Balance"], row["Deposited"]) for row in rows] == [("Matcha launch", "90000")]


def test_approves_several_at_once_on_a_phone_and_declines_one(
    browse, shop, operator, approver, workers
):
    ApprovalRule.objects.create()
    for balance in (shop.balance, shop.second, shop.other_balance):
        submit(operator, funds(balance, 5))
    page = browse(approver, "/", viewport={"width": 390, "height": 800})
    press(page, "Menu")
    follow(page, "Approvals 3")
    page.locator("article").last.get_by_role("link", name="Decline").click()
    fill(page, reason="No PO")
    press(page, "Decline")
    expect(page.locator("article")).to_have_count(2)

    page.get_by_label("Tick all").check()
    press(page, "Approve the ticked requests")

    expect(page.get_by_text("Nothing awaits approval")).to_be_visible()
    for change in Change.objects.exclude(state="declined"):
        page.goto(change.get_absolute_url())
        expect(page.locator("h1")).to_contain_text("Applied")
    assert (shop.balance.deposited, shop.second.deposited, shop.other_balance.deposited) == (
        1005,
        505,
        90000,
    )


def test_an_unconfirmed_change_settles_before_the_users_eyes(balance_page, shop, sandbox, workers):
    sandbox.faults.add("add_funds", Fault.REPLY_LOST)
    sandbox.faults.add("balance", Fault.ERROR_500, after=1, times=None)
    follow(balance_page, "Add funds")
    fill(balance_page, amount="5", memo="x")
    press(balance_page, "Review")
    press(balance_page, "Add $5.00")
    expect(balance_page.get_by_text("Do not enter this again")).to_be_visible()

    sandbox.faults.clear()

    expect(balance_page.locator("h1")).to_contain_text("Applied")
    assert shop.balance.deposited == 1005


def test_acknowledges_an_outside_change(browse, shop, world, operator):
    world.change_funds(shop.balance.id, Decimal(5), user="k.lee")
    refresh()
    page = browse(operator, "/outside-changes/")

    page.get_by_label("Tick all").check()
    press(page, "Acknowledge the ticked changes")

    expect(page.get_by_role("row", name="k.lee")).to_contain_text("Acknowledged")
