from datetime import date, datetime, time

import pytest
from babel.dates import format_date
from hypothesis import given, settings
from hypothesis import strategies as st

from finance_portal.sheets.dates import DateOrder, prove_date_order, read_date
from finance_portal.sheets.errors import AmbiguousDate, CellError

DMY, MDY = DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)
days = st.dates(date(1970, 1, 1), date(2068, 12, 31))


@pytest.mark.parametrize(
    "value",
    [
        *("2027-04-03", "2027/4/3", "20270403", "2027年4月3日", "2027-Apr-03", " 2027‑04‑03 "),
        *("3 April 2027", "03-Apr-27", "03APR2027", "Apr. 3rd, 2027", "Saturday, April 3, 2027"),
        *("2027-04-03T23:30:00.5-05:00", "2027-04-03 00:00:00 UTC", "3 Apr 2027, 9:30 PM"),
        *(date(2027, 4, 3), datetime.fromisoformat("2027-04-03 09:30")),
    ],
)
def test_a_spelling_with_one_meaning_is_read_in_any_order(value):
    assert {read_date(value, date_order=order) for order in (None, DMY, MDY)} == {date(2027, 4, 3)}


@pytest.mark.parametrize("text", ["03/04/2027", "3.4.27", "03-04-2027 0:00"])
def test_two_readings_need_an_order(text):
    with pytest.raises(AmbiguousDate, match="3 April 2027 or 4 March 2027"):
        read_date(text)
    assert read_date(text, date_order=DMY) == date(2027, 4, 3)
    assert read_date(text, date_order=MDY) == date(2027, 3, 4)


@pytest.mark.parametrize(
    "value",
    ["2027-02-29", "13/13/2027", "April 2027", "3/4", "0027-04-03", "soon", time(9), True],
)
def test_what_is_not_a_date(value):
    with pytest.raises(CellError, match="not a date"):
        read_date(value)


@pytest.mark.parametrize("value", ["46480", 46480.0])
def test_a_date_that_lost_its_format(value):
    with pytest.raises(CellError, match=r"“46480” is a number.*Format the column as Date"):
        read_date(value)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (["03/04/2027", "13/04/2027"], DMY),
        (["03/04/2027", "4/13/27"], MDY),
        (["03/04/2027", "2027-04-13", "13 April 2027", "04/04/2027", None], None),
        (["13/04/2027", "04/13/2027"], None),
    ],
)
def test_what_a_file_proves(values, expected):
    assert prove_date_order(values) is expected


@seeded
@given(
    days,
    st.sampled_from(["en_US", "en_GB", "de_DE", "fr_FR", "es_ES", "it_IT", "nl_NL", "pt_BR"]),
    st.sampled_from(["short", "medium", "long"]),
)
def test_a_date_reads_back_from_any_locale(day, locale, length):
    text = format_date(day, length, locale=locale)
    assert read_date(text, date_order=MDY if locale == "en_US" else DMY) == day


@seeded
@given(days, st.sampled_from(["%d/%m/%Y", "%m/%d/%Y"]))
def test_without_an_order_a_date_is_right_or_refused(day, pattern):
    if day.day > 12 or day.day == day.month:
        assert read_date(day.strftime(pattern)) == day
    else:
        with pytest.raises(AmbiguousDate):
            read_date(day.strftime(pattern))
