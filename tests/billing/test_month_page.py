import re
from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.billing.models import Formula, Release
from balances.billing.runs import drafts
from balances.forecasts import charts
from balances.statements.models import TermsRule
from finance_portal.accounts.models import Account
from tests.billing.releasing import JULY, MAY, billing, release, report, spend
from tests.billing.support import store_report
from tests.support.actions import limit

__all__ = ["billing"]
PAGE = "/billing/2026-07/"
BIRCH = {"account_id": "7", "account_name": "Birch <b>", "currency": "EUR", "po_number": ""}


@pytest.fixture
def july(billing):
    Account.objects.create(pk="404", name="Alder Foods", currency="USD")
    Account.objects.create(pk="7", name="Birch <b>", currency="EUR")
    report(MAY, "40")
    store_report(
        JULY,
        spend("1", "100", further={"Fee": "10"}, campaign_name="Oats", line_item_name="Bars"),
        spend("1", "5", unbillable=True, campaign_id="2", campaign_name="House ads"),
        spend("2", "200", po_number="PO-2"),
        spend("3", "70", budget_model="Criteo"),
        spend("4", "33", **BIRCH),
    )


def totals(response, *names):
    return {each["currency"]: [each[n] for n in names] for each in response.context["in_all"]}


def listed(response):
    return [line.balance_id for _, lines in response.context["rows"] for line in lines]


def test_a_month_by_advertiser_po_and_balance(july, viewer, signed_in):
    client = signed_in(viewer)
    page = client.get(PAGE)

    figures = totals(page, "to_invoice", "fees", "by_criteo", "unbillable")
    assert figures == {"EUR": [33, 0, 0, 0], "USD": [310, 10, 70, 5]}
    assert listed(page) == ["1", "3", "2", "4"]
    assert [each["to_invoice"] for each, _ in page.context["rows"]] == [310, 33]
    assert "Birch &lt;b&gt;" in page.text
    assert "May 2026, to invoice: $40.00" in page.text
    for query, expected in [
        ({"q": "po-2"}, ["2"]),
        ({"show": "no_po"}, ["4"]),
        ({"show": "criteo"}, ["3"]),
        ({"show": "unbillable", "currency": "USD"}, ["1"]),
        ({"sort": "-to_invoice"}, ["2", "1", "4", "3"]),
        ({"show": "nonsense"}, []),
    ]:
        assert listed(client.get(PAGE, query)) == expected
    assert totals(client.get(PAGE, {"q": "po-2"}), "to_invoice") == {"USD": [200]}

    detail = client.get(f"{PAGE}accounts/404/", {"balance": "1"}).text
    assert re.search(r"(?s)Oats.*Bars.*\$110\.00.*House ads.*Unbillable", detail)
    assert ("To invoice: $110.00" in detail, "PO-2" in detail) == (True, False)


def test_prepaid_spend_is_drawn_down_and_not_billed_again(july, approver, signed_in):
    client = signed_in(approver)
    client.get(PAGE)
    TermsRule.objects.all().delete()
    assert totals(client.get(PAGE), "to_invoice", "drawn_down")["USD"] == [10, 300]
    line = release(approver, JULY).lines.get()
    assert (line.media, line.fees) == (0, 10)
    assert line.description.startswith("Retail media fees, July 2026")


def test_nothing_is_billable_before_the_formula(july, approver, signed_in):
    Formula.objects.all().delete()
    client = signed_in(approver)
    page = client.get(PAGE)
    assert totals(page, "to_invoice", "working_media")["USD"] == [None, 375]
    assert "July 2026, working media: $375.00" in page.text
    assert 'name="seal"' not in client.get(f"{PAGE}release/").text


def test_a_limited_user_sees_only_their_accounts(july, approver, viewer, signed_in):
    made = release(approver, JULY, note="Alder Foods asked")
    limit(viewer, Account.objects.get(pk="7"))
    client = signed_in(viewer)
    for url in ("/billing/", PAGE, made.get_absolute_url(), "/exports/billing-lines/?format=csv"):
        text = b"".join(client.get(url)).decode()
        assert ("33.00" in text, "Alder" in text, "$" in text) == (True, False, False), url
    assert client.get(f"{PAGE}accounts/404/").status_code == 404


def test_an_approver_reviews_releases_and_corrects(july, approver, signed_in):
    client, url = signed_in(approver), f"{PAGE}release/"
    assert "Billing for July 2026 is ready to release" not in client.get("/").text
    drafts.refresh()
    assert "Billing for July 2026 is ready to release" in client.get("/").text
    review = client.get(url)
    for text in ("Release 3 lines", "This is the first release", "1 line to invoice has no PO"):
        assert text in review.text
    form = {"seal": review.context["plan"].seal}

    refused = client.post(url, {"seal": "0" * 64, "note": "Kept"}).text
    assert ("changed since you opened" in refused, 'value="Kept"' in refused) == (True, True)
    assert "You released July 2026 as B2607-1" in client.post(url, form, follow=True).text
    assert "in B2607-1 already" in client.post(url, form, follow=True).text
    assert Release.objects.count() == 1

    report(JULY, "100")
    statuses = {
        month: status.label for month, status, _ in client.get("/billing/").context["months"]
    }
    assert list(statuses.values()) == [
        "Corrections to release",
        "No report",
        "Before the first release",
    ]
    review = client.get(url, {"show": "corrections"})
    assert ("corrections for July 2026" in review.text, len(review.context["rows"])) == (True, 3)
    assert "July 2026 has changed since it was billed" in client.get("/").text


def test_a_record_of_billing_by_hand_is_made_and_withdrawn(july, approver, signed_in):
    client, url = signed_in(approver), f"{PAGE}by-hand/"
    done = client.post(url, {"seal": client.get(url).context["plan"].seal}, follow=True)
    assert "You recorded July 2026 as billed by hand" in done.text
    assert "no line to hand over" in client.post(done.request["PATH_INFO"], {"layout": "Xero"}).text
    page = client.post("/billing/releases/H2607-1/withdraw/", {"reason": "No"}, follow=True)
    assert page.context["status"].label == "To release"


def test_a_large_month_says_that_it_is_being_worked_out(july, viewer, signed_in, monkeypatch):
    monkeypatch.setattr(drafts, "MOST_WHILE_WAITING", 1)
    client = signed_in(viewer)
    assert "Working out the amounts" in client.get(PAGE).text
    assert client.get(f"{PAGE}worked-out/").status_code == 204
    drafts.refresh()
    assert client.get(f"{PAGE}worked-out/").headers["HX-Refresh"] == "true"


def test_the_queries_do_not_grow_with_advertisers_or_months(july, approver, signed_in):
    client = signed_in(approver)

    def queries():
        client.get(PAGE)
        with CaptureQueriesContext(connection) as made:
            client.get(PAGE)
        return len(made)

    few = queries()
    report(date(2026, 1, 1), "1")
    store_report(JULY, *(spend(str(n), "1", account_id=str(n)) for n in range(30)))
    assert queries() == few


def test_bars_are_stacked_and_a_credit_hangs_below():
    figures = [(MAY, [Decimal(30), Decimal(70)]), (JULY, [Decimal(-100), Decimal(50)])]
    bars = charts.by_month(figures, ["One", "Two"], "USD").bars
    assert [(bar.y, bar.height) for bar in bars] == [
        ("35.0", "15.0"),
        ("0.0", "35.0"),
        ("50.0", "50.0"),
        ("25.0", "25.0"),
    ]
