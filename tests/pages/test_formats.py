"""Each reader's own numbers, dates and time zone, on pages and nowhere else."""

import re
import uuid
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone
from hypothesis import given, settings
from hypothesis import strategies as st

from balances.topups.forms import RuleForm
from finance_portal.audit.models import Entry
from finance_portal.changes.models import ApprovalRule, Batch, Change
from finance_portal.core import formats, money, text
from finance_portal.core.db import writing
from finance_portal.core.formats import DATES, NUMBERS, Format
from finance_portal.mail.models import Mail
from finance_portal.pages import tags
from finance_portal.pages.forms import AmountField
from tests.support.actions import funds, make, mirrored, refresh
from tests.support.forms import hidden_fields

PARIS = {"number_format": "space", "date_format": "dmy", "time_zone": "Europe/Paris"}
CURRENCIES = ["USD", "EUR", "GBP", "CAD", "JPY", "KRW", "INR", "CHF", "SEK", "KWD", "BRL"]


def spaced(page):
    return page.replace(formats.NO_BREAK, " ")


def read(typed, numbers, currency="EUR"):
    field = AmountField()
    field.currency = currency
    with formats.read_by(Format(NUMBERS[numbers])):
        return field.clean(typed)


@pytest.fixture
def parisian(operator, signed_in):
    client = signed_in(operator)
    client.post("/you/", PARIS)
    return client


@pytest.mark.parametrize(
    ("language", "amount", "day"),
    [
        ("fr-FR,fr;q=0.9,en;q=0.8", "1 000,00 $", "31 Dec 2031"),
        ("de", "1.000,00 $", "31 Dec 2031"),
        ("de-CH", "$1&#x27;000.00", "31 Dec 2031"),
        ("en-US,en;q=0.5", "$1,000.00", "Dec 31, 2031"),
        ("en-GB", "$1,000.00", "31 Dec 2031"),
        ("fr-XX", "1 000,00 $", "31 Dec 2031"),
        *((odd, "$1,000.00", "31 Dec 2031") for odd in ("", "*", "../en", "x" * 999, "é-@;,")),
    ],
)
def test_a_user_starts_with_the_browsers_format(shop, viewer, signed_in, language, amount, day):
    balance = mirrored(shop.balance)
    balance.end_date = date(2031, 12, 31)
    balance.save()

    page = signed_in(viewer).get(balance.get_absolute_url(), headers={"accept-language": language})

    assert f"<dd>{amount}</dd>" in spaced(page.text)
    assert day in page.text


def test_a_choice_beats_the_browser_until_it_is_taken_back(shop, operator, signed_in):
    change = make(operator, funds(shop.balance, 5))
    Change.objects.update(requested_at=datetime(2026, 3, 4, 23, 30, tzinfo=UTC))
    client = signed_in(operator, headers={"accept-language": "en-US"})

    def shown(zone):
        client.cookies["zone"] = zone
        return client.get(change.get_absolute_url()).text

    assert "Mar 4, 2026, 6:30 PM EST" in shown("America%2FNew_York")
    assert "Mar 4, 2026, 11:30 PM UTC" in shown("../../etc")
    client.post("/you/", PARIS)
    assert "05/03/2026, 00:30 CET" in shown("America%2FNew_York")
    assert client.post("/you/", PARIS | {"time_zone": "Mars"}).context["form"].errors
    client.post("/you/", dict.fromkeys(PARIS, ""))
    assert "Mar 4, 2026, 6:30 PM EST" in shown("America%2FNew_York")
    assert Entry.objects.filter(action="user.formats_chosen").count() == 2


def test_a_clerk_in_paris_types_and_reads_their_way_and_the_record_is_standard(
    parisian, shop, approver
):
    ApprovalRule.objects.create()
    path, day = f"/balances/{shop.balance.id}/add-funds/", date(timezone.now().year + 1, 1, 2)
    typed = {"amount": "1 234,50 $", "memo": "As agreed: $1,234.50", "effective_on": day}

    review = parisian.post(path, typed | {"key": uuid.uuid4()})
    page = parisian.post(path, hidden_fields(review) | {"step": "confirm"}, follow=True)

    assert f"Add 1 234,50 $ on 02/01/{day.year}" in spaced(review.text)
    for shown in (review, page):
        assert "2 234,50 $" in spaced(shown.text)
        assert "<strong>As agreed: $1,234.50</strong>" in shown.text
    assert Batch.objects.get().title == "Add $1,234.50: Spring of Alder Foods"
    assert Mail.objects.get().subject.endswith("Add $1,234.50: Spring of Alder Foods")
    after = Entry.objects.get(action="change.requested").after
    assert (after["Deposited"], after["Takes effect"]) == ("$2,234.50", f"2 Jan {day.year}")


@pytest.mark.parametrize("name", ["balances", "changes", "history"])
@pytest.mark.parametrize("file_format", ["csv", "json"])
def test_a_file_is_the_same_for_everyone(
    parisian, shop, operator, viewer, signed_in, name, file_format
):
    make(operator, funds(shop.balance, "1234.5"))
    path = f"/exports/{name}/?format={file_format}"

    assert parisian.get(path).getvalue() == signed_in(viewer).get(path).getvalue()


def test_a_lists_days_are_the_readers_and_its_export_says_so(
    parisian, shop, operator, viewer, signed_in
):
    reference = make(operator, funds(shop.balance, 5)).reference
    Change.objects.update(requested_at=datetime(2026, 3, 4, 23, 30, tzinfo=UTC))
    other, export = signed_in(viewer), "/exports/changes/?format=csv&"

    page = parisian.get("/changes/?since=2026-03-05")

    assert reference in page.text
    assert reference not in other.get("/changes/?since=2026-03-05").text
    assert reference.encode() in other.get(export + page.context["query"]).getvalue()
    assert reference.encode() not in parisian.get(export + "since=2026-03-05").getvalue()


@pytest.mark.parametrize("steps_before", [0, 1])
def test_a_format_chosen_meanwhile_does_not_change_a_dialogs_amount(parisian, world, steps_before):
    account = world.add_account(name="Dhow Dates", currency="KWD")
    balance = world.add_balance(account_id=account.id, name="Eid", deposited=Decimal(10))
    refresh()
    page = parisian.get(f"/balances/{balance.id}/add-funds/")

    for number, typed in enumerate([{"amount": "1,500", "memo": "x"}, {"step": "confirm"}]):
        if number == steps_before:
            parisian.post("/you/", PARIS | {"number_format": "point"})
        action = re.search(r'class="sheet" method="post" action="(.+?)"', page.text)[1]
        page = parisian.post(action, hidden_fields(page) | typed)

    assert balance.deposited == Decimal("11.5")


@pytest.mark.parametrize(
    ("numbers", "typed", "currency", "amount"),
    [
        ("space", "1 234,50 €", "EUR", "1234.5"),
        ("space", "1\N{NARROW NO-BREAK SPACE}234,5", "EUR", "1234.5"),
        ("space", "1,234.50", "EUR", "1234.5"),
        ("space", "12.5", "EUR", "12.5"),
        ("space", "1,500", "KWD", "1.5"),
        ("comma", "1.500", "EUR", "1500"),
        ("point", "1,500", "EUR", "1500"),
        ("apostrophe", "1'500", "CHF", "1500"),
    ],
)
def test_what_has_one_reading_is_read(numbers, typed, currency, amount):
    assert read(typed, numbers, currency) == Decimal(amount)


@pytest.mark.parametrize(
    ("numbers", "typed", "currency"),
    [
        ("space", "1,500", "EUR"),
        ("space", "1.500", "EUR"),
        ("space", "1.500", "KWD"),
        ("space", "1,500", "JPY"),
        ("comma", "1,500", "EUR"),
        ("point", "1.500", "EUR"),
        ("apostrophe", "1,500", "CHF"),
    ],
)
def test_what_has_two_is_refused(numbers, typed, currency):
    with pytest.raises(ValidationError, match="Which is meant"):
        read(typed, numbers, currency)


def test_an_error_gives_its_example_in_the_readers_format():
    with pytest.raises(ValidationError) as raised:
        read("much", "comma")

    assert "like 1.234,50" in raised.value.message


def test_a_date_with_two_readings_is_refused(parisian, shop):
    fields = {"key": uuid.uuid4(), "amount": "5", "memo": "x", "effective_on": "03/04/2027"}

    response = parisian.post(f"/balances/{shop.balance.id}/add-funds/", fields)

    assert list(response.context["form"].errors) == ["effective_on"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.sampled_from(list(NUMBERS)), st.sampled_from(CURRENCIES), st.integers(0, 10**11))
def test_what_is_shown_can_be_typed_and_is_what_restating_gives(numbers, currency, units):
    amount = Decimal(units).scaleb(-money.precision(currency))
    stored = f"Add {money.display(amount, currency)}, on {text.day(date(2027, 3, 4))}."

    with formats.using(Format(NUMBERS[numbers], DATES["iso"])):
        shown = money.display(amount, currency)
        assert tags.restated(stored) == f"Add {shown}, on 2027-03-04."
        assert tags.restated(tags.restated(stored)) == tags.restated(stored)
    assert read(shown, numbers, currency) == amount


@pytest.mark.parametrize("own", ["Promo €1.500", "$5 off", "Memo was “$1,000.00”", "31 Feb 2027"])
def test_restating_leaves_peoples_words(own):
    with formats.using(Format(NUMBERS["space"], DATES["iso"])):
        assert tags.restated(own) == own


def test_restating_reaches_the_name_of_a_rule(parisian, shop):
    ApprovalRule.objects.create(currency="USD", threshold=1000)
    fields = {"key": uuid.uuid4(), "amount": "2000", "memo": "x"}

    review = parisian.post(f"/balances/{shop.balance.id}/add-funds/", fields)

    assert "above 1 000,00 $" in spaced(review.text)


def test_a_prefilled_amount_is_in_the_format_that_will_read_it(shop):
    form = RuleForm(None, balance=mirrored(shop.balance), rule=None)
    form.initial["amount"] = "1500.2"

    with formats.read_by(Format(NUMBERS["comma"])):
        assert form["amount"].value() == "1.500,20"


def test_a_write_during_a_page_is_in_the_standard_format(db):
    with formats.using(Format(NUMBERS["lakh"])):
        assert money.display(Decimal(12345678), "INR") == "₹1,23,45,678.00"
        with writing():
            assert money.display(Decimal(12345678), "INR") == "₹12,345,678.00"
