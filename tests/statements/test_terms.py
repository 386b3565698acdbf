"""Which stored rule holds, and how an upgraded install comes to choose its own."""

import pytest
from django.urls import reverse

from balances.statements.models import Purpose, Terms, TermsRule
from finance_portal.audit.models import Entry
from tests.statements.books import FEBRUARY, JANUARY, close, credited, entries, line

ASKS = "are booked as your own revenue"


def test_an_accounts_terms_come_before_its_billers(books, world):
    other = world.add_account(name="Birch")
    ours, theirs = books.add("Spring", 1000), books.add("Summer", 500, account_id=other.id)
    books.read()
    TermsRule.objects.create(account_id=other.id, terms=Terms.PREPAID)
    # Later by both entry and month, which decides only among rules for the same balances.
    TermsRule.objects.create(terms=Terms.ARREARS, since=JANUARY)
    TermsRule.objects.create(account_id=books.account.id, billed_by="Criteo", terms=Terms.NOT_OURS)
    TermsRule.objects.create(account_id=other.id, terms=Terms.NOT_OURS, since=FEBRUARY)
    world.spend(ours.id, 100)
    world.spend(theirs.id, 30)
    books.read("2027-02-01 05:02")

    assert entries(JANUARY) == [
        ("Spend", Purpose.UNBILLED, Purpose.REVENUE, 100),
        ("Funds added", Purpose.RECEIVABLE, Purpose.FUNDS, 500),
        ("Spend", Purpose.FUNDS, Purpose.REVENUE, 30),
    ]
    assert [line(FEBRUARY, it).terms for it in (ours, theirs)] == [Terms.ARREARS, Terms.NOT_OURS]


@pytest.mark.parametrize(
    ("terms", "funds", "revenue"), [(Terms.PREPAID, 860, 140), (Terms.NOT_OURS, 0, 100)]
)
def test_inherited_terms_are_asked_about_until_an_admin_chooses(
    books, world, approver, admin, signed_in, terms, funds, revenue
):
    # As the upgrade leaves them; `test_upgrade` shows that.
    rules = [
        TermsRule.objects.create(billed_by=biller, terms=Terms.PREPAID, inherited=True)
        for biller in ("Criteo", "Retailer budget")
    ]
    managed = books.add("Managed", 1000, billing="billByCriteo")
    books.read()
    world.spend(managed.id, 100)
    books.read("2027-02-01 05:02")
    close(approver, JANUARY)
    world.spend(managed.id, 40)
    books.read("2027-03-01 05:02")
    client, path = signed_in(admin), "/statements/2027-02/month-end/"
    page = signed_in(approver).get(path).text
    assert (ASKS in page, "Choose the terms" in page) == (True, False)
    assert ASKS not in client.get("/statements/2027-01/month-end/").text

    for rule in rules:
        page = client.get(path).text
        assert (ASKS in page, "Choose the terms" in page) == (True, True)
        form = reverse("admin:statements_termsrule_change", args=[rule.pk])
        assert client.post(form, {"billed_by": rule.billed_by, "terms": terms}).status_code == 302

    assert ASKS not in client.get(path).text
    audited = Entry.objects.filter(action__startswith="terms.")
    assert [entry.after["Chosen by an admin"] for entry in audited] == ["Yes", "Yes"]
    close(approver, FEBRUARY)
    assert credited(Purpose.FUNDS, JANUARY, FEBRUARY) == funds
    assert credited(Purpose.REVENUE, JANUARY, FEBRUARY) == revenue
