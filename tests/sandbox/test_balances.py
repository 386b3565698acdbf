from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
import time_machine

from finance_portal.sandbox import APPLICATION_NAME

LIST = "/accounts/acme/balances"
MAIN = f"{LIST}/main"
FUNDS = f"{MAIN}/add-funds"
NEW = {"name": "Spring", "startDate": "2026-03-01", "spendType": "OffsiteAwareness"}


def test_create_keeps_every_field_and_bills_by_retailer(api, scene):
    reply = api.post(
        LIST, **NEW, deposited=Decimal("10.05"), endDate="", retailerPoNumber="P", memo="M"
    )
    assert reply.status_code == 201
    balance = scene.balances[reply.json()["data"]["id"]]
    assert (balance.deposited, balance.end_date) == (Decimal("10.05"), None)
    assert (balance.po_number, balance.memo) == ("P", "M")
    assert (balance.billing, balance.spend_type) == ("billByRetailer", "offsiteAwareness")
    [entry] = scene.ledger
    assert (entry.operation, entry.target_id, entry.by_api) == ("create_balance", balance.id, True)


def test_create_without_a_deposit_is_uncapped(api):
    attributes = api.post(LIST, **NEW).json()["data"]["attributes"]
    assert (attributes["balanceType"], attributes["deposited"]) == ("uncapped", None)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("name", "n" * 256),
        ("name", " "),
        ("name", None),
        ("startDate", "20260301"),
        ("startDate", "2026-02-30"),
        ("spendType", "onsite"),
        ("deposited", -1),
        ("deposited", "5"),
        ("deposited", True),
        ("deposited", None),
        ("retailerPoNumber", "p" * 33),
        ("memo", "m" * 251),
    ],
)
def test_create_names_the_invalid_field(api, scene, refusal, field, value):
    error = refusal(api.post(LIST, **NEW | {field: value}), 400)
    assert error["title"] == "Error deserializing request"
    assert field in error["detail"]
    assert not scene.ledger


def test_names_are_unique_within_an_account(api, refusal):
    assert refusal(api.post(LIST, **NEW | {"name": "main"}), 400)["title"] == "Invalid name"
    assert refusal(api.patch(MAIN, name="open"), 400)["title"] == "Invalid name"
    assert api.patch(MAIN, name="main").status_code == 200
    assert api.post("/accounts/bolt/balances", **NEW | {"name": "main"}).status_code == 201


def test_the_end_may_not_precede_the_start(api):
    assert api.post(LIST, **NEW, endDate="2026-02-28").status_code == 400
    assert api.patch(MAIN, endDate={"value": "2001-01-01"}).status_code == 400


def test_modify_sets_keeps_and_clears(api, scene):
    balance = scene.balances["main"]
    api.patch(MAIN, endDate={"value": "2099-01-31"})
    api.patch(MAIN, name="Renamed", endDate=None, memo=None)
    assert (balance.name, balance.end_date, balance.memo) == (
        "Renamed",
        date(2099, 1, 31),
        "Opened",
    )
    api.patch(MAIN, endDate={"value": None}, retailerPoNumber="")
    assert (balance.end_date, balance.po_number) == (None, None)
    kinds = [entry.change_type for entry in balance.history[1:]]
    assert kinds == ["endDate", "balanceName", "endDate", "retailerPoNumber"]


@pytest.mark.parametrize("fields", [{"poNumber": "P"}, {"endDate": "2099-01-31"}, {"deposited": 1}])
def test_modify_refuses_what_the_document_does_not_allow(api, scene, fields):
    assert api.patch(MAIN, **fields).status_code == 400
    assert not scene.ledger


def test_malformed_bodies_are_refused(api, scene):
    json = {"content-type": "application/json"}
    assert api.send("PATCH", MAIN, json={"data": {"id": "1", "attributes": {}}}).status_code == 400
    assert api.send("POST", FUNDS, json={"deltaAmount": 1}).status_code == 400
    assert api.send("POST", FUNDS, content="{", headers=json).status_code == 400
    assert api.send("POST", FUNDS, content="{}").status_code == 415
    assert api.post(FUNDS, deltaAmount=1, memo=None).status_code == 400
    assert api.patch(FUNDS, deltaAmount=1).status_code == 405
    assert not scene.ledger


def test_a_repeated_add_funds_moves_the_money_again_and_exactly(api, scene):
    for _ in range(2):
        api.post(FUNDS, deltaAmount=Decimal("90071992547409.93"))
    assert api.attributes("/balances/main")["deposited"] == Decimal("180143985095819.86")
    assert [entry.user for entry in scene.ledger] == [APPLICATION_NAME] * 2


def test_add_funds_replaces_memo_and_po_number_only_when_sent(api, scene):
    balance = scene.balances["main"]
    api.post(FUNDS, deltaAmount=1, poNumber="dropped")
    assert (balance.memo, balance.po_number) == ("Opened", "PO-1")
    api.post(FUNDS, deltaAmount=1, memo="More", retailerPoNumber="PO-2")
    assert (balance.memo, balance.po_number) == ("More", "PO-2")


def test_a_removal_may_take_the_whole_deposit_and_no_more(api, refusal):
    error = refusal(api.post(FUNDS, deltaAmount=Decimal("-1000.01")), 400)
    assert error["title"] == "Invalid deltaamount"
    attributes = api.post(FUNDS, deltaAmount=-1000).json()["data"]["attributes"]
    assert (attributes["remaining"], attributes["status"]) == (0, "ended")


def test_only_capped_balances_billed_by_the_retailer_take_funds(api, scene, refusal):
    for reply in (
        api.post(f"{LIST}/open/add-funds", deltaAmount=1),
        api.post(f"{LIST}/criteo/add-funds", deltaAmount=1),
        api.patch(f"{LIST}/criteo", memo="M"),
    ):
        assert refusal(reply, 400)["title"] == "Invalid operation"
    scene.balances["criteo"].billing = "notApplicable"
    assert api.post(f"{LIST}/criteo/add-funds", deltaAmount=1).status_code == 200


def test_a_retailer_budget_is_read_only_and_listed_twice(api):
    reply = api.patch(f"{LIST}/budget", memo="M")
    assert reply.status_code == 403
    assert "errors" not in reply.json()
    assert api.post(f"{LIST}/budget/add-funds", deltaAmount=1).status_code == 403
    assert api.ids("/accounts/shop/balances") == ["budget"]
    assert "budget" in api.ids(LIST)


@pytest.mark.parametrize(
    "path",
    ["/accounts/shy/balances", "/balances/hidden", "/balances/0", "/accounts/bolt/balances/main"],
)
def test_unknown_and_unconsented_ids_are_forbidden(api, refusal, path):
    assert refusal(api.get(path), 403)["title"] == "Authorization error"


def test_status_follows_the_date_in_the_accounts_time_zone(api, scene):
    scene.edit_balance("main", start_date=date(2040, 6, 2), end_date=date(2040, 6, 2))
    midnight = datetime(2040, 6, 2, 4, tzinfo=UTC)
    seen = []
    for hours in (-1, 0, 23, 24):
        with time_machine.travel(midnight + timedelta(hours=hours)):
            api.token()
            seen.append(api.attributes("/balances/main")["status"])
    assert seen == ["scheduled", "active", "active", "ended"]


def test_a_deleted_record_leaves_the_list(api, scene):
    del scene.balances["open"]
    assert api.ids(LIST) == ["main", "criteo", "budget"]
