"""The quick ways with many rows give what the ORM's own would."""

import gc
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from django.db.models import Sum

from balances.statements import bulk, drafts, totals
from balances.statements.models import Closing, Line, Note, Subtotal
from finance_portal.accounts.models import Account
from finance_portal.core.db import writing
from tests.statements.books import FEBRUARY, JANUARY, close, line

NAMES = [field.attname for field in Line._meta.concrete_fields if not field.primary_key]


def test_rows_are_written_and_read_as_by_the_orm(spring, approver):
    close(approver, JANUARY)
    odd = line(JANUARY, spring)
    odd.frozen_by = Closing.objects.create(month=FEBRUARY, closed_by=approver, last_entry_id=0)
    odd.name, odd.notes, odd.dormant = 'Tab\t, "%s" and \\N\n', [Note.LATE, Note.GONE], True
    odd.value_add, odd.doubt = Decimal("-99999999999999.9999"), None
    odd.start_read_at, odd.end_read_at = None, datetime(2027, 2, 1, 5, 0, 0, 120, UTC)
    with writing():
        bulk.prepare(Line, [odd])()

    found = Line.objects.filter(balance__in=bulk.among([spring.id, "other"])).order_by("pk")
    rows = list(bulk.read(found, *NAMES))
    assert rows == list(found.values_list(*NAMES))
    assert rows[-1]._asdict() == {name: getattr(odd, name) for name in NAMES}
    sums = found.order_by().values("currency").annotate(total=Sum("closing"))
    assert list(bulk.read(sums, "currency", "total")) == [("USD", 1800)]
    assert list(bulk.read(found.filter(balance__in=bulk.among([])), "name")) == []


@pytest.mark.any_stores
@pytest.mark.parametrize(("amount", "error"), [(Decimal("0.00001"), ValueError), (0.5, TypeError)])
def test_an_amount_that_cannot_be_stored_exactly_is_refused(amount, error):
    with pytest.raises(error):
        bulk.prepare(Subtotal, [Subtotal(month=JANUARY, opening=amount)])


@pytest.mark.any_stores
def test_an_account_of_very_many_balances_has_one_subtotal_for_each_biller():
    account, billers = Account(id="1"), ["Retailer", "Retailer", "Criteo"] * 400
    lines = (Line(account=account, billed_by=who, spent=Decimal("0.01")) for who in billers)
    found = totals.subtotals(date(2027, 1, 1), lines)
    assert [(each.billed_by, each.balances, each.uncapped_spent) for each in found] == [
        ("Criteo", 400, 4),
        ("Retailer", 800, 8),
    ]


def test_subtotals_are_stored_again_only_if_they_went_meanwhile(spring, monkeypatch):
    def stored():
        return list(Subtotal.objects.values_list("pk", "closing"))

    drafts.add_up(month=JANUARY)
    before = stored()
    drafts.add_up(month=JANUARY)
    assert stored() == before

    def after_a_closing_and_a_reopening():
        with writing():
            drafts.forget()
        return writing()

    monkeypatch.setattr(drafts, "writing", after_a_closing_and_a_reopening)
    drafts.add_up(month=JANUARY)
    assert [closing for _, closing in stored()] == [900]


@pytest.mark.any_stores
def test_garbage_is_collected_as_usual_after_a_failure():
    usual = gc.get_threshold()
    with pytest.raises(ZeroDivisionError), bulk.collecting_seldom(), bulk.collecting_seldom():
        _ = gc.get_threshold()[0] / 0
    assert gc.get_threshold() == usual
