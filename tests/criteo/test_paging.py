from decimal import Decimal

import httpx
import pytest

from finance_portal.connection.clients import Caller, connect
from finance_portal.criteo.paging import Paging, read_all
from finance_portal.criteo.records import Balance
from finance_portal.criteo.replies import Reply
from finance_portal.sandbox import Fault


@pytest.fixture(params=["balances", "campaigns"])
def read(request, sandbox, world):
    """Seven records in pages of three, by offset and by index."""
    account = world.add_account(name="Alder")
    for number in range(7):
        world.add_balance(account_id=account.id, name=f"B{number}", deposited=Decimal(1))
        world.add_campaign(account_id=account.id, name=f"C{number}")
    sandbox.options.max_page_size = 3

    def listing():
        return getattr(connect(Caller.PERSON), request.param)(account.id)

    listing.operation, listing.account = request.param, account
    return listing


@pytest.mark.parametrize("null_totals", [False, True])
@pytest.mark.parametrize("meta_key", ["metadata", "meta"])
def test_trusts_the_page_size_in_the_reply(read, sandbox, null_totals, meta_key):
    sandbox.options.null_totals, sandbox.options.meta_key = null_totals, meta_key

    assert len({record.id for record in read().whole()}) == 7
    assert len(sandbox.requests) == 3


def test_ends_when_a_page_repeats(read, sandbox):
    sandbox.options.repeat_pages = sandbox.options.null_totals = True

    listing = read()

    assert (len(listing.records), listing.problems) == (3, ["Criteo sent the same page twice."])


def test_an_expired_token_does_not_end_a_listing(read, sandbox):
    sandbox.faults.add(read.operation, Fault.TOKEN_EXPIRED, after=1)

    assert len(read().whole()) == 7
    assert sandbox.token_requests == 2


def test_a_list_that_changes_between_pages_is_incomplete(read, sandbox, world):
    def grow():
        world.add_balance(account_id=read.account.id, name="New", deposited=Decimal(1))
        world.add_campaign(account_id=read.account.id, name="New")

    sandbox.faults.hook(read.operation, grow, when="after")

    assert read().problems == ["Criteo's list changed while it was being read."]


def test_one_bad_record_is_named_and_the_rest_kept(read, sandbox):
    sandbox.faults.add(read.operation, Fault.BAD_RECORD)

    listing = read()

    assert len(listing.records) == 6
    assert "could not be read" in listing.problems[0]


def test_records_that_come_with_errors_are_kept_as_a_part(read, sandbox):
    sandbox.faults.add(read.operation, Fault.APPLIED_WITH_ERRORS, times=None)

    listing = read()

    assert (len(listing.records), listing.complete) == (3, False)


@pytest.mark.parametrize("count", [0, None])
def test_null_in_place_of_an_empty_list(count):
    reply = Reply(200, httpx.Headers(), {"data": None, "metadata": {"count": count, "limit": 500}})

    assert read_all(Balance, Paging.BY_OFFSET, lambda page: reply).whole() == []
