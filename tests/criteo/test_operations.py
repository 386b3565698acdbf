from datetime import date
from decimal import Decimal

import pytest

from finance_portal import sandbox as simulator
from finance_portal.connection.clients import Caller, connect
from finance_portal.criteo import errors, records
from tests.support import contract
from tests.support.fixtures import build_shop


@pytest.fixture(params=["openapi", "pages", "legacy"])
def criteo(request, sandbox):
    sandbox.options.spelling = request.param
    return connect(Caller.PERSON)


@pytest.fixture
def shop(world):
    return build_shop(world)


def test_reads_balances_exactly(criteo, shop):
    listed = {each.id: each for each in criteo.balances(shop.account.id).whole()}

    spring = listed["18446744073709551617"]
    assert (spring.deposited, spring.spent, spring.remaining) == (
        1000,
        Decimal("250.25"),
        Decimal("749.75"),
    )
    assert (spring.po_number, spring.spend_type, spring.billing) == (
        "PO-1",
        "onsite",
        "bill_by_retailer",
    )
    assert criteo.balance(spring.id) == spring


def test_uncapped_is_not_zero(criteo, shop):
    (uncapped,) = (b for b in criteo.balances(shop.account.id).whole() if b.id == shop.uncapped.id)

    assert (uncapped.deposited, uncapped.spent, uncapped.remaining) == (None, 70, None)


def test_reads_accounts_campaigns_and_the_application(criteo, shop):
    campaigns = {each.name: each for each in criteo.campaigns(shop.account.id).whole()}

    assert {each.currency for each in criteo.accounts().whole()} == {"USD", "JPY"}
    assert campaigns["Oat bars"].drawable_balance_ids == [shop.balance.id]
    assert criteo.application().name == simulator.APPLICATION_NAME
    assert len(criteo.child_accounts(shop.retailer.id).whole()) == 2


def test_creates_modifies_and_funds_a_balance(criteo, shop, world):
    account = shop.account.id
    made = criteo.create_balance(
        account,
        name="Autumn",
        start_date=date(2026, 9, 1),
        end_date=date(2030, 1, 31),
        spend_type="offsite_awareness",
        deposited=Decimal("999999999999.99"),
        po_number="PO-7",
    )
    renamed = criteo.modify_balance(account, made.id, {"name": "Fall"})
    endless = criteo.modify_balance(account, made.id, {"end_date": None})
    funded = criteo.add_funds(
        account, made.id, amount=Decimal("-0.10"), memo="Less", po_number="PO-8"
    )

    assert (made.spend_type, made.po_number) == ("offsite_awareness", "PO-7")
    assert (renamed.name, renamed.end_date, endless.end_date) == ("Fall", date(2030, 1, 31), None)
    assert funded.deposited == world.balances[made.id].deposited == Decimal("999999999999.89")
    assert world.balances[made.id].po_number == "PO-8"


def test_maps_and_unmaps(criteo, shop):
    both = {shop.campaign.id, shop.unmapped.id}

    assert set(criteo.append_campaigns(shop.balance.id, [shop.unmapped.id])) == both
    assert criteo.delete_campaigns(shop.balance.id, [shop.campaign.id]) == [shop.unmapped.id]
    assert [each.id for each in criteo.balance_campaigns(shop.balance.id).whole()] == [
        shop.unmapped.id
    ]


def test_filters_history(criteo, shop, world):
    world.change_funds(shop.balance.id, Decimal(5), user="k.lee")
    world.edit_balance(shop.balance.id, name="Spring 2")

    (entry,) = criteo.history(shop.balance.id, types=["balance_added"]).whole()

    assert (entry.type, entry.user, Decimal(entry.current)) == ("balance_added", "k.lee", 1005)


def test_updates_and_reads_fees(criteo, shop):
    fees = records.Fees.model_validate({"demandManaged": {"rate": "0.07"}})

    criteo.update_fees([shop.account.id], fees)

    (found,) = criteo.fees([shop.account.id]).whole()
    assert (found.fees.demand_managed.rate, found.fees.managed_service.rate) == (
        Decimal("0.07"),
        Decimal("0.15"),
    )


def test_a_refusal_has_criteos_words_and_trace_id(criteo, shop):
    with pytest.raises(errors.Refused, match="Criteo refused it: The removal is larger") as refusal:
        criteo.add_funds(shop.account.id, shop.balance.id, amount=Decimal(-2000), memo="Too much")

    assert refusal.value.trace_id


@contract.needs_document
@pytest.mark.parametrize(
    ("method", "query", "attributes"),
    [
        ("PATCH", {}, {"deltaAmount": 5}),
        ("POST", {"pageSize": ["5"]}, {"deltaAmount": 5}),
        ("POST", {}, {"deltaAmount": "5"}),
        ("POST", {}, {"deltaAmount": 5, "poNumber": "PO-1"}),
    ],
)
def test_the_contract_check_catches_the_pages_spellings(method, query, attributes):
    class Request:
        path = "/2026-07/retail-media/accounts/1/balances/2/add-funds"
        body = {"data": {"attributes": attributes}}

    Request.method, Request.query = method, query

    with pytest.raises(Exception, match=r"has no|not of type|not allowed"):
        contract.check_request(Request)
