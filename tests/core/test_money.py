from decimal import Decimal

import pytest
from django.db.models import Sum
from hypothesis import given, settings
from hypothesis import strategies as st

from balances.models import Balance
from finance_portal.core import money


@settings(derandomize=True, max_examples=200)
@given(st.decimals(min_value=-(10**14), max_value=10**14, places=4))
def test_an_amount_survives_storage_and_text(amount):
    field = money.MoneyField()

    assert field.from_db_value(field.get_prep_value(amount)) == amount
    assert Decimal(money.plain(amount, "JPY")) == amount


def test_the_database_adds_and_compares_exactly(shop):
    Balance.objects.update(spent=Decimal("9999999999999.0001"))

    assert Balance.objects.aggregate(total=Sum("spent"))["total"] == Decimal("59999999999994.0006")
    assert not Balance.objects.filter(spent__gte=Decimal("9999999999999.0002")).exists()


@pytest.mark.parametrize(("value", "error"), [(0.1, TypeError), (Decimal("0.00001"), ValueError)])
def test_nothing_is_rounded_on_the_way_in(value, error):
    with pytest.raises(error):
        money.MoneyField().get_prep_value(value)


@pytest.mark.parametrize(
    ("amount", "currency", "text"),
    [
        ("1234.5000", "USD", "$1,234.50"),
        ("-30", "EUR", "−€30.00"),
        ("1500", "JPY", "¥1,500"),
        ("0.1234", "CAD", "CA$0.1234"),
        ("5", "CHF", "CHF\N{NO-BREAK SPACE}5.00"),
    ],
)
def test_display(amount, currency, text):
    assert money.display(Decimal(amount), currency) == text
