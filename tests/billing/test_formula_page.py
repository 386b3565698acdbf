from datetime import date

import pytest
from playwright.sync_api import expect

from balances.billing.amounts import formulas
from balances.billing.amounts.lines import Billing
from balances.billing.models import Formula
from balances.statements.models import ValueAddRule
from finance_portal.audit.models import Entry
from tests.billing.formulas import confirm
from tests.billing.support import row, store_report
from tests.statements.books import FEBRUARY, JANUARY
from tests.statements.conftest import books, spring
from tests.statements.restoring import Backup, copy_of_database
from tests.support.actions import limit
from tests.support.browser import serious_findings

__all__ = ["books", "spring"]

PAGE = "/billing/formula/"
ANSWERS = {
    "answer-_credit": "less",
    "answer-_value_add": "plain",
    "answer-sspfee": "within",
    "answer-clicks": "none",
}


@pytest.fixture
def reported(spring):
    """Working media includes credits, and Criteo's spend includes the fee and value add."""
    january = row(spring, "97", credit="7", further={"SSP fee": "10", "Clicks": "900"})
    store_report(JANUARY, january)
    february = row(spring, "250", value_add="25", further={"SSP fee": "25", "Clicks": "40"})
    store_report(FEBRUARY, february)
    return spring


def asked(response):
    """By question, each answer with the number of balances for which it agrees."""
    return {
        each.topic.title: {option.widget.data["value"]: option.agrees for option in each.options}
        for each in response.context["form"].asked()
    }


def test_the_retailers_own_data_is_beside_each_answer(reported, admin, signed_in):
    response = signed_in(admin).get(PAGE)

    assert asked(response) == {
        "Credits": {"less": 1, "plain": 0, "less_within": 0, "within": 0},
        "Value add": {"less": 0, "plain": 0, "less_within": 0, "within": 1},
        "SSP fee": {"none": 0, "within": 2, "on_top": 0, "free_within": 2, "free": 0},
        "Clicks": {"none": 2, "within": 0, "on_top": 2, "free_within": 0, "free": 2},
    }
    assert " checked" not in response.text
    *_, clicks = response.context["form"].asked()
    assert [option.best for option in clicks.options] == [True, False, False, False, False]
    assert response.text.count("It looks like a count") == 1
    assert "about 10.1% of working media" in response.text


def test_confirming_is_audited_and_answers_the_books_question_once(reported, admin, signed_in):
    client = signed_in(admin)
    assert "Say what is billed" in client.get("/").text
    assert "See which answer agrees" in client.get("/statements/2027-02/month-end/").text
    assert "Choose one." in client.post(PAGE, ANSWERS | {"answer-clicks": ""}).text

    client.post(PAGE, ANSWERS | {"answer-_value_add": "within"})
    client.post(PAGE, ANSWERS | {"answer-_value_add": "within", "answer-sspfee": "none"})

    assert [each.to_bill for each in Billing(JANUARY).amounts()] == [100]
    entry = Entry.objects.get(action="billing.formula_confirmed")
    assert entry.after["What is billed"] == "Working media, less credits, plus SSP fee"
    assert ValueAddRule.objects.get().in_spend
    assert "See which answer agrees" not in client.get("/statements/2027-02/month-end/").text
    assert set(asked(client.get(PAGE))["Value add"]) == {"less_within", "within"}
    ValueAddRule.objects.update(in_spend=False)
    assert "Your data speaks against that" in client.get(PAGE).text


def test_the_books_are_told_nothing_that_the_data_does_not_show(spring, admin, signed_in):
    client = signed_in(admin)
    store_report(JANUARY, row(spring, "100", further={"SSP fee": "10", "Clicks": "9"}))
    client.post(PAGE, ANSWERS)
    assert (Formula.objects.count(), ValueAddRule.objects.count()) == (1, 0)

    store_report(FEBRUARY, row(spring, "300"))
    assert "lacks the billed fee “SSP fee”" in client.get("/").text
    client.post(PAGE, ANSWERS | {"seen": formulas.latest().pk, "lacking-sspfee": "2027-02"})
    assert [each.to_bill for each in Billing(FEBRUARY).amounts()] == [300]


def test_only_an_admin_of_every_account_confirms(shop, admin, approver, signed_in):
    store_report(date(2026, 5, 1), row(shop.balance, "1"))
    limit(admin, shop.account)

    assert [signed_in(user).post(PAGE, ANSWERS).status_code for user in (admin, approver)] == [
        403
    ] * 2
    assert not Formula.objects.exists()


def test_a_restore_keeps_the_formula_that_a_month_was_billed_by(reported, admin, tmp_path):
    backup = Backup()
    confirm(admin, less_credit=True)
    formulas.keep_for(JANUARY)
    confirm(admin)

    with copy_of_database(tmp_path) as replaced:
        assert "Recovered the formula" in backup.restore(replaced=replaced)

    assert [each.to_bill for each in Billing(JANUARY).amounts()] == [90]


def test_from_the_formula_to_the_tie_out_and_the_fees(reported, admin, browse):
    viewport = {"width": 390, "height": 800}
    page = browse(admin, "/billing/2027-02/", viewport=viewport, color_scheme="dark")

    def check(title):
        expect(page.locator("h1")).to_contain_text(title)
        assert serious_findings(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]

    page.get_by_role("link", name="Say what is billed").click()
    check("What is billed")
    for name, value in ANSWERS.items():
        page.locator(f'[name="{name}"][value="{value}"]').check()
    page.get_by_role("button", name="Confirm the formula").click()
    page.get_by_role("link", name="See the tie-out").click()
    check("Tie-out, February 2027")
    page.get_by_role("link", name="Accept the difference").click()
    page.get_by_label("Reason").fill("Value add")
    page.get_by_role("button", name="Accept the difference").click()
    expect(page.locator("table")).to_contain_text("Accepted by")
    page.locator("main").get_by_role("link", name="Fees").click()
    check("Fees, February 2027")
    expect(page.locator("table")).to_contain_text("$25.00")
