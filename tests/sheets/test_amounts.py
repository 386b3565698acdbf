from datetime import date
from decimal import Decimal

import pytest
from babel.numbers import format_currency
from hypothesis import given, settings
from hypothesis import strategies as st

from finance_portal.sheets.amounts import (
    NumberFormat,
    prove_number_format,
    read_amount,
    read_percent,
    read_rate,
)
from finance_portal.sheets.cells import Percentage
from finance_portal.sheets.errors import AmbiguousNumber, CellError

POINT, COMMA = NumberFormat.POINT, NumberFormat.COMMA
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)
cents = st.integers(-(10**14) + 1, 10**14 - 1).map(lambda number: Decimal(number).scaleb(-2))

SPELLINGS = {
    "1234.50": [
        *("1,234.50", "1.234,50", "1 234,50", "1'234.50", "$1,234.50", "1’234.50", "+1234.5"),
        *("1\u202f234,50\xa0$", "USD 1234.5", "1234,5 usd", "US$1,234.50", "$1,234.50 USD"),
        *("1234.5000", "\u200e１２３４.５ ", 1234.5, Decimal("1234.5000")),
    ],
    "9.99": ["9,99"],
    "-30.00": ["(30.00)", "($30.00)", "30.00-", "−30.00", "-$30", "$-30", "$ (30.00)", -30],
    "0.30": [0.1 + 0.2, 1000.3 - 1000, ".30", "$.3", "0,300"],
    "0.00": ["-0", -0.0],
    "1234567.00": ["1,234,567", "1.234.567", "12,34,567"],
}


@pytest.mark.parametrize(
    ("value", "expected"), [(value, key) for key, values in SPELLINGS.items() for value in values]
)
def test_a_spelling_with_one_meaning_is_read_in_any_format(value, expected):
    for number_format in (None, POINT, COMMA):
        assert str(read_amount(value, currency="USD", number_format=number_format)) == expected


@pytest.mark.parametrize(
    ("text", "currency"),
    [
        *(("$50", code) for code in ("CAD", "AUD", "MXN", "SGD")),
        *(("CA$50", "CAD"), ("50 €", "EUR"), ("￥50", "JPY"), ("50円", "JPY"), ("R$ 50", "BRL")),
        *(("50 kr.", "DKK"), ("Fr.50", "CHF"), ("50 zł", "PLN"), ("£50", "GBP")),
    ],
)
def test_a_symbol_that_fits_the_currency(text, currency):
    assert read_amount(text, currency=currency) == 50


@pytest.mark.parametrize(
    ("values", "currency", "message"),
    [
        (["€50", "CA$50", "50 EUR", "$50 CAD", "R$50"], "USD", "not in USD"),
        (["$50"], "EUR", "not in EUR"),
        (["US$50"], "CAD", "not in CAD"),
        (["10.5", 10.5], "JPY", "no decimals"),
        (["0.125", "1,234.567", 1.005, "1." + "0" * 40 + "1"], "USD", "only 2 decimals"),
        (["1,23.45", "12,34,56", "1.2.3", "1 23", "1,234 567", "0,123.4"], "USD", "out of place"),
        (["NaN", "1e3", "1E+3", "5k", "5%", "--5", "(-5)", "(5", "30,-"], "USD", "not an amount"),
        (["100²", "1-2", "1_000", "-", "9" * 5000], "USD", "not an amount"),
        ([True, float("nan"), float("inf"), date(2027, 1, 1)], "USD", "not an amount"),
        ([Percentage(0.5)], "USD", "not an amount"),
        (["1000000000000", -1e12, 1e300], "USD", "too large"),
        ([None, "", " "], "USD", "Enter an amount"),
    ],
)
def test_refusals_name_the_cause(values, currency, message):
    for value in values:
        with pytest.raises(CellError, match=message):
            read_amount(value, currency=currency)


@pytest.mark.parametrize("currency", ["USD", "KWD"])
@pytest.mark.parametrize("text", ["1.000", "1,000"])
def test_two_readings_need_a_format(text, currency):
    with pytest.raises(AmbiguousNumber, match="Pick a number format"):
        read_amount(text, currency=currency)


@pytest.mark.parametrize(
    ("text", "number_format", "expected"),
    [("1,000", POINT, 1000), ("1.000", POINT, 1), ("1,000", COMMA, 1), ("-1.000", COMMA, -1000)],
)
def test_a_settled_format_decides(text, number_format, expected):
    assert read_amount(text, currency="USD", number_format=number_format, settled=True) == expected


def test_a_form_asks_about_three_decimals():
    assert read_amount("5,000", currency="USD", number_format=POINT) == 5000
    assert read_amount("1.250", currency="KWD", number_format=POINT) == Decimal("1.25")
    with pytest.raises(AmbiguousNumber, match="three decimals"):
        read_amount("1.000", currency="USD", number_format=POINT)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (["1,000", "$12.50"], POINT),
        (["1.000", "(9,99)"], COMMA),
        (["1.000.000"], COMMA),
        (["1,000", "1.000", "50", "1 000", 12.5, None, "soon"], None),
        (["12.50", "9,99"], None),
    ],
)
def test_what_a_file_proves(values, expected):
    assert prove_number_format(values) is expected


@pytest.mark.parametrize("value", ["15%", "15,0 %", "15", "0.15", 15, 0.15, Percentage(0.15)])
def test_rates(value):
    assert str(read_rate(value)) == "0.15"


def test_rates_at_the_edges():
    values = ["0", "1%", "100%", 100, Percentage(1.0), Percentage(0.07)]
    assert [read_rate(value) * 100 for value in values] == [0, 1, 100, 100, 100, 7]


@pytest.mark.parametrize(
    ("values", "message"),
    [
        (["12.5%", "0.15%", 12.5, 0.125, Percentage(0.125)], "not a whole percentage"),
        (["1", "1.00", 1.0], "1% or 100%"),
        (["101%", "-5%", -0.05, Percentage(15.0)], "out of range"),
        (["some", "1e1"], "not a percentage"),
    ],
)
def test_refused_rates(values, message):
    for value in values:
        with pytest.raises(CellError, match=message):
            read_rate(value)


def test_a_percent_field_holds_percents():
    assert [str(read_percent(text)) for text in ("15", "15%", "1")] == ["0.15", "0.15", "0.01"]
    with pytest.raises(CellError, match="not a whole percentage"):
        read_percent("0.15")


@seeded
@given(
    cents,
    st.sampled_from(["en_US", "de_DE", "fr_FR", "de_CH", "en_IN", "sv_SE", "nl_NL", "pt_BR"]),
    st.sampled_from(["USD", "EUR", "GBP"]),
    st.sampled_from(["standard", "accounting"]),
)
def test_an_amount_reads_back_from_any_locale(amount, locale, currency, style):
    text = format_currency(amount, currency, locale=locale, format_type=style)
    assert read_amount(text, currency=currency) == amount


@seeded
@given(cents)
def test_an_amount_reads_back_from_a_numeric_cell(amount):
    assert read_amount(float(amount), currency="USD") == amount


@seeded
@given(st.text("0123456789.,' -()$e", max_size=10))
def test_without_a_format_text_is_refused_or_has_one_meaning(text):
    try:
        amount = read_amount(text, currency="USD")
    except CellError:
        return
    for number_format in NumberFormat:
        assert read_amount(text, currency="USD", number_format=number_format) == amount
