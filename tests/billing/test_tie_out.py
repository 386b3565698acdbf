from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.billing.amounts import reconciling
from balances.billing.amounts.amount import Amount, Part
from balances.billing.amounts.comparing import Comparison
from balances.billing.amounts.figures import NOTHING, Figures
from balances.billing.amounts.formulas import keep_for
from balances.billing.amounts.lines import Billing
from balances.billing.amounts.recipe import Recipe
from balances.billing.models import Tie
from balances.statements import drafts
from balances.statements.models import Basis, Line, Note, Terms, TermsRule
from tests.billing.formulas import confirm, fee
from tests.billing.support import row, store_report
from tests.statements.books import FEBRUARY, JANUARY, close, exported
from tests.statements.conftest import books, spring
from tests.support.actions import limit

__all__ = ["books", "spring"]


def judged(media, *, credit=0, ssp=0, currency="USD", early=False, line=None, **more):
    """Against a statement on which 1,000 were spent."""
    figures = Figures(Decimal(media), Decimal(credit), fees={"ssp": Decimal(ssp)})
    exact = dict.fromkeys(Part, NOTHING) | {Part.BILLABLE: figures}
    amount = Amount(*"1A2BP", currency, "Retailer", "", "prepaid", True, True, exact, {}, (), None)
    spend = {"start_spend": Decimal(500), "end_spend": Decimal(1500), "start_basis": Basis.READ}
    line = Line(currency="USD", **spend | (line or {}))
    facts = Recipe(columns={"ssp": fee("SSP")})
    return Comparison([amount], line, facts, **more).judge(early=early)


@pytest.mark.parametrize(
    ("media", "given", "verdict", "cause"),
    [
        ("1000.004", {}, "ties", ""),
        ("1004", {}, "close", "not read exactly at midnight"),
        ("1060", {"start_doubt": Decimal(60)}, "close", "opens from an estimate"),
        ("1060", {"earlier": Tie(off_by=Decimal(-60))}, "close", "error of last month's"),
        ("900", {"ssp": 100}, "differs", "size of “SSP”"),
        ("1200", {"credit": 200}, "differs", "size of its credits"),
        ("1200", {"earlier": Tie(difference=Decimal(-200))}, "differs", "the other way"),
        ("1200", {"line": {"notes": [Note.GONE]}}, "differs", "went on spending"),
        ("800", {"early": True}, "differs", "had settled"),
        ("970", {}, "differs", "another zone"),
        ("970", {"reported_before": Decimal(1001)}, "differs", "was restated"),
        ("1004", {"reported_before": Decimal(1000)}, "close", "was restated"),
        ("970", {"reported_before": Decimal(971)}, "differs", "another zone"),
        ("1000", {"currency": "EUR"}, "differs", "another currency"),
        ("1400", {"line": {"start_basis": Basis.FIRST_SEEN}}, "not_compared", "whole month"),
        ("1000", {"line": {"start_spend": None}}, "not_compared", "no reading"),
    ],
)
def test_each_difference_has_its_likely_cause(media, given, verdict, cause):
    found = judged(media, **given)

    assert found[0] == verdict
    assert cause in found[1]


def test_the_four_flags_are_on_the_tie_out_and_the_month_end(
    books, world, admin, viewer, signed_in
):
    TermsRule.objects.create(terms=Terms.ARREARS)
    deposits = {"Fine": 500, "Silent": 500, "Bare": 500, "Over": 90, "Brim": 105, "Idle": 500}
    made = {
        name: books.add(name, deposit, po_number=None if name == "Bare" else "PO")
        for name, deposit in deposits.items()
    }
    books.read()
    for name in deposits.keys() - {"Idle"}:
        world.spend(made[name].id, 100)
    books.read("2027-02-01 05:02")
    books.go("2027-02-08 12:00")
    store_report(
        JANUARY,
        *(row(made[n], "100", further={"Fee": "8"}) for n in ("Fine", "Bare", "Over", "Brim")),
        row("7", "20", balance_name="<b>Stranger", po_number="PO"),
        row("8", "20", balance_name="Network", budget_model="Criteo"),
    )
    confirm(admin, "Fee")

    flags = ("unknown", "unreported", "no_po", "past_cap")
    rows = exported("tie-out", JANUARY)
    assert {each["name"]: {key: each[key] for key in flags if each[key]} for each in rows} == {
        "Fine": {},
        "Network": {},
        "<b>Stranger": {"unknown": True},
        "Silent": {"unreported": True},
        "Bare": {"no_po": True},
        "Over": {"past_cap": "18.00"},
        "Brim": {"past_cap": "3.00"},
    }
    assert [each["name"] for each in rows if "billed on top" in (each["cause"] or "")] == ["Brim"]
    assert not any("taken to be prepaid" in (each["cause"] or "") for each in rows)
    client = signed_in(admin)
    for path in ("/billing/2027-01/tie-out/?show=flagged", "/statements/2027-01/month-end/"):
        page = client.get(path).text
        for text in ("for 4 of 7 balances", "&lt;b&gt;Stranger", "Silent", "$3.00 past the cap"):
            assert text in page
        assert "Fine" not in page
    assert "The tie-out has 5 things to look at" in client.get("/billing/2027-01/release/").text
    limit(viewer, books.account)
    page = signed_in(viewer).get("/billing/2027-01/tie-out/").text
    assert ("for 4 of 5 balances" in page, "Stranger" in page) == (True, False)


def test_the_next_month_end_warns_of_fees_that_a_restatement_takes_back(
    books, world, admin, signed_in
):
    balance = books.add("Spring", 500)
    books.read()
    world.spend(balance.id, 100)
    books.read("2027-02-01 05:02")
    books.go("2027-02-08 12:00")
    free = row(balance, "30", unbillable=True)
    store_report(JANUARY, row(balance, "100", further={"Fee": "8"}), free)
    confirm(admin, "Fee")
    close(admin, JANUARY)
    client, warning = signed_in(admin), "January 2027 differs from the statement for 1 balance."
    assert warning not in client.get("/statements/2027-02/month-end/").text

    store_report(JANUARY, row(balance, "103", further={"Fee": "8"}), free)

    assert warning in client.get("/statements/2027-02/month-end/").text
    assert Tie.objects.get(month=JANUARY).cause.startswith("The report was restated")
    accepted = {"difference": "3", "reason": "Criteo confirmed it"}
    client.post(f"/billing/2027-01/tie-out/{balance.id}/accept/", accepted)
    assert warning not in client.get("/statements/2027-02/month-end/").text


def test_an_unknown_balance_that_is_not_invoiced_says_so(books, admin):
    books.go("2027-02-08 12:00")
    store_report(JANUARY, row("7", "20"))
    confirm(admin)

    assert "taken to be prepaid, and so is not invoiced" in exported("tie-out", JANUARY)[0]["cause"]


def test_spend_that_is_shown_on_another_balance(books, world):
    first, second = books.add("First", 500), books.add("Second", 500)
    books.read()
    world.spend(first.id, 100)
    world.spend(second.id, 40)
    books.read("2027-02-01 05:02")

    store_report(JANUARY, row(first, "140"))

    assert ["Another balance" in tie.cause for tie in Tie.objects.all()] == [True, True]


def test_a_month_is_billed_as_its_balance_was_at_its_end(books, world, approver, admin):
    named, bare = books.add("Named", 500, po_number="PO-1"), books.add("Bare", 500)
    books.read()
    books.read("2027-02-01 05:02")
    store_report(JANUARY, row(named, "1"), row(bare, "1"))
    confirm(admin)
    stamp = Billing(JANUARY).stamp

    def described():
        return {a.name: (a.po_number, a.prepaid) for a in Billing(JANUARY).amounts()}

    world.uncap(named.id)
    for day, number in ((2, "PO-2"), (3, "PO-3")):
        books.go(f"2027-02-0{day} 12:00")
        for balance in (named, bare):
            world.edit_balance(balance.id, po_number=number)
        books.read()
    assert described() == {"Named": ("PO-1", True), "Bare": ("PO-2", True)}
    assert Billing(JANUARY).stamp != stamp

    close(approver, JANUARY)
    keep_for(JANUARY)
    TermsRule.objects.create(terms=Terms.ARREARS)
    assert described() == {"Named": ("PO-1", True), "Bare": ("PO-2", True)}
    TermsRule.objects.update(restates=True, since=FEBRUARY)
    assert described() == {"Named": ("PO-1", False), "Bare": ("PO-2", False)}


def test_a_report_that_names_a_later_biller_does_not_unbill_the_month(spring, books, admin):
    store_report(JANUARY, row(spring, "100", budget_model="Criteo"))
    confirm(admin)
    keep_for(JANUARY)
    stamp = Billing(JANUARY).stamp
    assert [each.to_bill for each in Billing(JANUARY).amounts()] == [0]

    spring.billing = "billByCriteo"
    books.read("2027-03-02 12:00")

    assert [(each.to_bill, each.remark) for each in Billing(JANUARY).amounts()] == [(100, "")]
    assert Billing(JANUARY).stamp != stamp


def test_the_pages_make_no_query_for_each_row(shop, admin, signed_in):
    client = signed_in(admin)
    confirm(admin, "Fee")

    def queries(number):
        cells = {"further": {"Fee": "1"}}
        rows = [row(str(n), "9", account_id=str(n), **cells) for n in range(1, number)]
        store_report(date(2026, 5, 1), row(shop.balance, "9", **cells), *rows)
        with CaptureQueriesContext(connection) as made:
            for path in ("2026-05/tie-out/", "2026-05/fees/", "formula/"):
                assert client.get(f"/billing/{path}").status_code == 200
        return len(made)

    queries(1)
    assert queries(3) == queries(30)


def test_a_large_portal_leaves_it_to_a_worker(spring, viewer, signed_in, monkeypatch):
    monkeypatch.setattr(drafts, "MOST_WHILE_WAITING", 0)
    store_report(JANUARY, row(spring, "100"))
    store_report(date(2026, 6, 1), row(spring, "5"))
    client = signed_in(viewer)
    assert "Working it out" in client.get("/billing/2027-01/tie-out/").text
    assert client.get("/billing/2027-01/tied-out/").status_code == 204

    reconciling.reconcile_wanted()

    assert client.get("/billing/2027-01/tied-out/")["HX-Refresh"] == "true"
    assert [tie.verdict for tie in Tie.objects.order_by("month")] == ["not_compared", "ties"]
