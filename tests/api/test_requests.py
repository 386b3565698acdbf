"""Each kind of change, by the rules that its form has."""

from datetime import timedelta
from decimal import Decimal

import pytest

from finance_portal.audit.models import Entry
from finance_portal.changes.models import Batch, Change
from finance_portal.sandbox import Fault
from tests.support.actions import approve, mirrored, our_writes, work
from tests.support.api import ok, problem
from tests.support.rules import rule


def test_funds_wait_for_approval_in_the_browser(erp, shop, approver, signed_in):
    rule(100)

    change = ok(erp.funds(shop.balance, "100.01", po_number="PO-2"))

    assert (change["state"], shop.balance.deposited) == ("awaiting_approval", 1000)
    assert "through the API token “ERP”" in signed_in(approver).get("/approvals/").text
    approve(approver, Batch.objects.get())
    work()
    change = ok(erp.get(f"/changes/{change['reference']}"))
    assert (change["state"], change["approved_by"]) == ("applied", ["april"])
    assert (shop.balance.deposited, shop.balance.po_number) == (Decimal("1100.01"), "PO-2")


def test_requests_add_up_toward_the_threshold(erp, shop):
    rule(100)

    states = [ok(erp.funds(shop.balance, "60"))["state"] for _ in range(2)]

    assert states == ["applied", "awaiting_approval"]


def test_funds_for_a_date(erp, shop, clock):
    today = mirrored(shop.balance).account.today()
    past, later = (str(today + timedelta(days)) for days in (-2, 2))

    assert problem(erp.funds(shop.balance, effective_on=past)) == (422, "refused", "effective_on")
    assert ok(erp.funds(shop.balance, effective_on=later, key="k"))["state"] == "scheduled"
    clock(days=5)
    assert ok(erp.funds(shop.balance, effective_on=later, key="k"))["effective_on"] == later


def test_a_warning_is_accepted_by_its_code(erp, shop):
    refused = erp.funds(shop.balance, "-900", key="k", accept=["stop"])

    assert problem(refused) == (422, "warning_not_accepted", "accept")
    assert [each["code"] for each in refused.json()["warnings"]] == ["overdraw"]
    assert ok(erp.funds(shop.balance, "-900", key="k", accept=["overdraw"]))["state"] == "applied"


def test_a_preview_says_what_would_happen_and_records_nothing(erp, shop):
    rule(100)
    path, entries = f"/balances/{shop.balance.id}/funds/preview", Entry.objects.count()

    preview = ok(erp.call("POST", path, '{"amount": "-900", "memo": "x"}'))

    (change,) = preview["changes"]
    assert (change["amount"], change["after"]["deposited"]) == ("-900.00", "100.00")
    assert (preview["approvals_needed"], preview["warnings"][0]["code"]) == (1, "overdraw")
    assert problem(erp.post(path, {"amount": "0", "memo": "x"})) == (422, "refused", "amount")
    assert (Change.objects.count(), Entry.objects.count()) == (0, entries)


def test_a_new_balance_is_uncapped_only_if_that_is_said(erp, shop, world):
    path, body = f"/accounts/{shop.account.id}/balances", {"name": "N", "start_date": "2027-01-01"}
    for unclear in ({}, {"deposited": None}, {"deposited": "5", "uncapped": True}):
        assert problem(erp.post(path, body | unclear)) == (422, "refused", "deposited")

    capped = ok(erp.post(path, body | {"deposited": "20"}))
    uncapped = ok(erp.post(path, body | {"name": "U", "uncapped": True}))

    deposits = [world.balances[each["balance_id"]].deposited for each in (capped, uncapped)]
    assert deposits == [20, None]


def test_an_edit_sets_and_clears_only_what_it_names(erp, shop):
    path = f"/balances/{shop.balance.id}/edits"

    assert ok(erp.post(path, {"end_date": "2999-01-01", "po_number": None}))["state"] == "applied"

    now = ok(erp.get(f"/balances/{shop.balance.id}"))
    assert (now["name"], now["end_date"], now["po_number"]) == ("Spring", "2999-01-01", "")
    assert problem(erp.post(path, {"name": "Summer"})) == (422, "refused", "name")
    assert problem(erp.post(path, {}))[1] == "refused"


def test_mapping_and_unmapping(erp, shop):
    path, body = f"/balances/{shop.second.id}", {"campaign_ids": [shop.unmapped.id]}

    ok(erp.post(f"{path}/map", body))
    assert ok(erp.get(path))["campaign_ids"] == [shop.unmapped.id]
    assert problem(erp.post(f"{path}/map", body)) == (422, "refused", "campaign_ids")
    ok(erp.post(f"{path}/unmap", body))
    assert ok(erp.get(path))["campaign_ids"] == []


def test_fees(erp, shop):
    path = f"/accounts/{shop.account.id}/fees"

    assert ok(erp.post(path, {"demand_managed_rate": "0.170"}))["state"] == "applied"
    assert ok(erp.get(path))["demand_managed_rate"] == "0.17"
    as_percent = erp.post(path, {"demand_managed_rate": "17"})
    assert problem(as_percent) == (422, "refused", "demand_managed_rate")
    assert "as a fraction" in as_percent.json()["detail"]


@pytest.fixture
def transfer(erp, shop):
    def send(to=shop.second, key="k"):
        body = {"destination_id": to.id, "amount": "40", "memo": "Move"}
        return erp.post(f"/balances/{shop.balance.id}/transfers", body, key=key)

    return send


def steps(change):
    return [(each["amount"], each["state"]) for each in change["steps"]]


def test_a_transfer_is_applied_when_the_money_has_arrived(transfer, shop):
    assert problem(transfer(shop.other_balance)) == (422, "refused", "destination_id")

    change = ok(transfer())

    assert (change["state"], change["balance_id"]) == ("applied", shop.second.id)
    assert steps(change) == [("-40.00", "applied"), ("40.00", "applied")]


def test_a_transfer_whose_money_went_back_is_not_called_applied(erp, transfer, shop, sandbox):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, target_id=shop.second.id)
    reference = ok(transfer())["reference"]
    work()

    change = ok(transfer())

    assert change == ok(erp.get(f"/changes/{reference}/steps"))
    assert (change["state"], shop.balance.deposited) == ("refused", 1000)
    assert steps(change) == [("-40.00", "applied"), ("40.00", "refused"), ("40.00", "applied")]


def test_a_transfer_is_cancelled_whole(erp, transfer, world):
    rule(1)

    ok(erp.post(f"/changes/{ok(transfer())['reference']}/cancel"))

    assert steps(ok(transfer())) == [("-40.00", "cancelled"), ("40.00", "cancelled")]
    assert our_writes(world) == []
