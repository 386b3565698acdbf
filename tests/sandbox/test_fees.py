from decimal import Decimal

import pytest

SEARCH, UPDATE = "/accounts/fees/search", "/accounts/fees/update"
DEMAND = {"demandManaged": {"rate": Decimal("0.07")}}
SWITCHES = {"onsiteDisplayEnabled": True, "onsiteSponsoredProductsEnabled": False}
MANAGED = {"managedService": {"rate": 1, **SWITCHES}}


def found(api, **attributes):
    return [r["attributes"]["accountId"] for r in api.post(SEARCH, **attributes).json()["data"]]


def test_search_covers_only_consented_accounts(api):
    assert found(api) == found(api, accountIds=[]) == ["shop", "acme", "bolt"]
    assert found(api, accountIds=["bolt", "shy"]) == ["bolt"]
    assert found(api, accountIds=[""]) == []


@pytest.mark.parametrize("ids", ["acme,bolt", ["acme"] * 26, [1]])
def test_search_takes_a_short_list_of_text(api, ids):
    assert api.post(SEARCH, accountIds=ids).status_code == 400


def test_update_changes_only_the_fee_type_sent(api, scene):
    reply = api.post(UPDATE, accountIds=["acme"], fees=MANAGED)
    assert (reply.status_code, reply.content) == (204, b"")
    acme = scene.accounts["acme"]
    assert (acme.managed_service_rate, acme.onsite_display_enabled) == (1, True)
    assert acme.demand_managed_rate == Decimal("0.10")


@pytest.mark.parametrize(
    "attributes",
    [
        {"fees": DEMAND},
        {"accountIds": [], "fees": DEMAND},
        {"accountIds": ["acme"] * 26, "fees": DEMAND},
        {"accountIds": ["acme"]},
        {"accountIds": ["acme"], "fees": {"managedService": {"rate": 0}}},
        {"accountIds": ["acme"], "fees": {"managedService": SWITCHES | {"rate": "0"}}},
        *(
            {"accountIds": ["acme"], "fees": {"demandManaged": {"rate": rate}}}
            for rate in (None, Decimal("1.01"), Decimal("-0.01"), Decimal("0.125"))
        ),
    ],
)
def test_update_refuses_an_invalid_model(api, scene, refusal, attributes):
    assert refusal(api.post(UPDATE, **attributes), 400)["code"] == "model-validation-error"
    assert not scene.ledger


def test_update_needs_the_consent_of_each_child_and_of_the_parent(api, scene):
    assert api.post(UPDATE, accountIds=["acme", "shy"], fees=DEMAND).status_code == 403
    scene.accounts["shop"].consented = False
    assert api.post(UPDATE, accountIds=["acme"], fees=DEMAND).status_code == 403
    assert not scene.ledger
    assert found(api) == ["acme", "bolt"]


def test_an_update_may_silently_take_for_only_some(api, scene, simulator):
    simulator.options.fee_failures.add("acme")
    assert api.post(UPDATE, accountIds=["acme", "bolt"], fees=DEMAND).status_code == 204
    assert [entry.target_id for entry in scene.ledger] == ["bolt"]


def test_the_pages_reply_names_accounts_that_cannot_have_the_fee(api, simulator):
    simulator.options.spelling = "pages"
    reply = api.post(UPDATE, accountIds=["acme", "bolt", "shop"], fees=MANAGED)
    assert reply.json()["data"]["attributes"] == {
        "successfullyUpdatedAccountIds": ["acme"],
        "failedUpdateAccountIds": ["bolt", "shop"],
    }
