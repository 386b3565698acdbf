import pytest

from balances.billing.pdfs import preparing
from finance_portal.mail import enclosures
from tests.billing.papers import may, own_fonts_only  # noqa: F401
from tests.billing.releasing import billing  # noqa: F401
from tests.support.browser import serious_findings

pytestmark = [pytest.mark.any_stores, pytest.mark.usefixtures("billing", "may")]


def test_an_approver_mails_the_statements_from_a_phone(browse, approver):
    page = browse(approver, "/billing/2026-05/statements/", viewport={"width": 375, "height": 740})
    page.get_by_role("link", name="Change contacts of Birch").click()
    page.get_by_label("Email addresses").fill("New <new@example.com>")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("cell", name="new@example.com").wait_for()
    page.get_by_role("button", name="Prepare for mailing").click()
    page.get_by_text("Preparing: 0 of 2").wait_for()
    preparing.prepare_due()

    page.get_by_role("link", name="Review 2 statements").click()
    page.get_by_label("Hold back Alder").check()
    assert serious_findings(page) == []
    page.get_by_role("button", name="Send statements").click()
    page.get_by_text("Sending: 0 of 1").wait_for()
    enclosures.doubt_unsent()

    page.get_by_role("heading", name="Unconfirmed").wait_for()
    assert serious_findings(page) == []
    page.get_by_role("button", name="Leave it").click()
    page.get_by_text("1 mail will not be sent again.").wait_for()
