import pytest


def drawable(api):
    return api.attributes("/accounts/acme/campaigns")[0].get("drawableBalanceIds")


def test_append_and_delete_answer_with_the_whole_mapping(api):
    reply = api.post("/balances/main/campaigns/append", ids=["free", "mapped"])
    assert reply.json()["data"]["attributes"]["ids"] == ["free", "mapped"]
    reply = api.post("/balances/main/campaigns/delete", ids=["mapped"])
    assert reply.json()["data"]["attributes"]["ids"] == ["free"]
    assert api.ids("/balances/main/campaigns") == ["free"]


def test_read_only_balances_still_take_campaigns(api):
    assert api.post("/balances/budget/campaigns/append", ids=["at77"]).status_code == 200
    assert api.post("/balances/criteo/campaigns/append", ids=["free"]).status_code == 200


@pytest.mark.parametrize(
    ("balance", "ids", "prefix"),
    [
        ("main", ["free", "at77"], "[balance-type-mismatch]"),
        ("budget", ["at77", "free"], "[balance-type-mismatch]"),
        ("budget", ["at77", "at88"], "[retailer-id-mismatch]"),
    ],
)
def test_one_misfit_refuses_the_whole_request(api, scene, refusal, balance, ids, prefix):
    error = refusal(api.post(f"/balances/{balance}/campaigns/append", ids=ids), 400)
    assert error["code"] == "campaigns-balance-mapping-validation-error"
    assert error["title"] == "Validation error"
    assert error["detail"].startswith(prefix)
    assert ids[0] not in scene.balances[balance].campaign_ids


@pytest.mark.parametrize("action", ["append", "delete"])
def test_another_accounts_campaign_is_forbidden(api, scene, action):
    assert api.post(f"/balances/main/campaigns/{action}", ids=["foreign"]).status_code == 403
    assert not scene.ledger


def test_drawable_ids_may_omit_ended_balances_or_be_absent(api, scene, simulator):
    scene.spend("main", 1000)
    assert drawable(api) == ["main", "open"]
    simulator.options.drawable_ids = "not_ended"
    assert drawable(api) == ["open"]
    simulator.options.drawable_ids = "absent"
    assert drawable(api) is None
