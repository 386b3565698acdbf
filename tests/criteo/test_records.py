from datetime import date
from decimal import Decimal

import httpx
import pytest

from finance_portal.criteo import errors, records
from finance_portal.criteo.paging import Paging, read_all
from finance_portal.criteo.replies import Reply, parse

BALANCE = {"name": "A", "startDate": "2026-01-05", "deposited": 10, "spent": 4, "remaining": 6}


def balance(model=records.Balance, **attributes):
    return parse(model, {"id": "7", "attributes": BALANCE | attributes})


def test_accepts_either_spelling_and_unknown_values():
    found = balance(retailerId=123, spendType="OffsiteAwareness", status="frozenSolid", extra={})

    assert (found.retailer_id, found.spend_type, found.status) == (
        "123",
        "offsite_awareness",
        "frozen_solid",
    )


def test_takes_the_date_as_written_whatever_the_offset():
    found = balance(startDate="2026-01-05T23:30:00-08:00", endDate="")

    assert (found.start_date, found.end_date) == (date(2026, 1, 5), None)


def test_drops_the_noise_of_a_double_and_what_no_database_stores():
    found = balance(spent=Decimal("0.30000000000000004"), remaining=None, name="A\x00\ud800B")

    assert (found.spent, found.remaining, found.name) == (Decimal("0.3"), Decimal("9.7"), "AB")


@pytest.mark.parametrize(
    "attributes",
    [
        {"spent": None},
        {"spent": Decimal("NaN")},
        {"deposited": Decimal("1e30")},
        {"deposited": None, "balanceType": "capped"},
        {"startDate": "soon"},
    ],
)
def test_refuses_figures_that_would_zero_or_garble_the_mirror(attributes):
    with pytest.raises(ValueError, match="no usable"):
        balance(**attributes)


def test_a_missing_deposit_is_not_uncapped():
    with pytest.raises(ValueError, match="deposited"):
        parse(
            records.Balance,
            {"id": "7", "attributes": {"name": "A", "startDate": "2026-01-05", "spent": 0}},
        )


def test_the_reply_to_a_write_may_lack_the_spend():
    assert not balance(records.WrittenBalance, spent=None, remaining=None).spent_is_known


@pytest.mark.parametrize(
    ("status", "body", "kind"),
    [
        (400, b"", errors.Refused),
        (401, b"", errors.NotRun),
        (403, b"<html>", errors.Forbidden),
        (408, b"", errors.Unclear),
        (410, b"", errors.VersionRetired),
        (429, b"", errors.NotRun),
        (302, b"", errors.Unclear),
        (503, b"", errors.Unclear),
        (200, b"[]", errors.Unclear),
        (200, b'{"data": {}, "errors": [{"title": "No"}]}', errors.Unclear),
    ],
)
def test_sorts_replies_by_whether_the_call_ran(status, body, kind):
    reply = Reply.read(httpx.Response(status, content=body))

    assert isinstance(reply.error(permission="Balance Manage"), kind)


@pytest.mark.parametrize(
    ("body", "complete"),
    [
        ({"data": None, "metadata": {"count": 0}}, True),
        ({"data": []}, True),
        ({"data": [], "metadata": {"count": 2}}, False),
    ],
)
def test_the_ways_to_say_that_a_list_is_empty(body, complete):
    reply = Reply.read(httpx.Response(200, json=body))

    listing = read_all(records.Reference, Paging.BY_OFFSET, lambda page: reply)

    assert (listing.records, listing.complete) == ([], complete)


def test_an_account_may_have_no_fees():
    assert (
        parse(records.AccountFees, {"attributes": {"accountId": "7", "fees": None}}).fees
        == records.Fees()
    )
