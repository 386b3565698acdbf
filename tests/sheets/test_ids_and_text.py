from datetime import datetime

import pytest

from finance_portal.sheets.errors import CellError
from finance_portal.sheets.ids import DamagedId, looks_rounded, read_id
from finance_portal.sheets.text import read_boolean, read_text

LONG = "6671312345678901234567"


@pytest.mark.parametrize("value", [LONG, f" {LONG}\u200b", f"'{LONG}", f'="{LONG}"', f"{LONG}.0"])
def test_a_text_id_keeps_every_digit(value):
    assert read_id(value) == LONG


def test_a_numeric_id_that_excel_can_hold():
    assert read_id(999_999_999_999_999.0) == "999999999999999"


@pytest.mark.parametrize("value", ["6.67131E+17", "6,67131e+17", "1.2E+11", 6.67131e17, 10**15])
def test_damaged_ids(value):
    with pytest.raises(DamagedId, match=r"Excel damaged.*Format the column as Text"):
        read_id(value)


@pytest.mark.parametrize("value", ["abc", "12 34", "-5", "1.000", 1.5, -5, True, float("nan")])
def test_what_is_not_an_id(value):
    with pytest.raises(CellError, match="not an ID"):
        read_id(value)


def test_a_rounded_id_has_only_zeros_after_15_digits():
    assert looks_rounded("667131234567890000")
    assert not looks_rounded("667131234567890100")
    assert not looks_rounded("100000000000000")


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (None, ""),
        ("\xa0Cafe\u0301 ", "Café"),
        ("a\r\nb\0", "a\nb"),
        ("PO\xa012", "PO 12"),
        ("'=1", "=1"),
        ("'tis", "'tis"),
        (4500012.0, "4500012"),
        (0.1 + 0.2, "0.3"),
        (datetime.fromisoformat("2027-04-03"), "2027-04-03"),
    ],
)
def test_text(value, expected):
    assert read_text(value) == expected


def test_a_long_number_is_not_passed_off_as_text():
    with pytest.raises(CellError, match="Excel damaged"):
        read_text(4.5e17)


def test_booleans():
    assert all(read_boolean(value) for value in (True, 1.0, " Yes", "TRUE", "WAHR"))
    assert not any(read_boolean(value) for value in (False, 0.0, "no", "FALSE", "Off"))
    with pytest.raises(CellError, match="Enter Yes or No"):
        read_boolean("maybe")
