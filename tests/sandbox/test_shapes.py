"""Paging, spellings and versions."""

import pytest

LIST = "/accounts/acme/balances"


def test_paging_by_index_links_to_the_next_page(api):
    first = api.get("/accounts", pageSize=2).json()
    second = api.http.get(first["metadata"]["nextPage"]).json()
    assert [record["id"] for record in first["data"] + second["data"]] == ["shop", "acme", "bolt"]
    assert (second["metadata"]["totalPages"], second["metadata"]["nextPage"]) == (2, None)


def test_paging_by_offset_reports_the_total(api):
    assert api.ids(LIST, offset=1, limit=2) == ["open", "criteo"]
    assert api.get(LIST, limit=2).json()["metadata"] == {"count": 4, "offset": 0, "limit": 2}


@pytest.mark.parametrize(
    "params", [{"limit": 501}, {"limit": 0}, {"offset": -1}, {"limit-to-id": ["main"] * 51}]
)
def test_query_values_outside_the_document_are_refused(api, params):
    assert api.get(LIST, **params).status_code == 400


def test_lists_can_be_limited_to_ids(api):
    assert api.ids(LIST, **{"limit-to-id": ["open", "hidden"]}) == ["open"]
    assert api.ids("/accounts", limitToId=["bolt", "shy"]) == ["bolt"]


def test_children_include_those_without_consent(api):
    path = "/account-management/accounts/shop/private-market-child-accounts"
    assert api.ids(path) == ["acme", "bolt", "shy"]


def test_paging_quirks(api, simulator):
    options = simulator.options
    options.max_page_size, options.null_totals, options.meta_key = 1, True, "meta"
    assert api.get(LIST, limit=500).json()["meta"] == {"count": None, "offset": 0, "limit": 1}
    assert api.ids("/accounts", pageSize=100, pageIndex=1) == ["acme"]
    options.repeat_pages = True
    assert api.ids("/accounts", pageIndex=1) == ["shop"]
    assert api.ids(LIST, offset=1) == ["main"]


@pytest.mark.parametrize(
    ("spelling", "deposited", "spend_type", "retailer_id", "change_type"),
    [
        ("openapi", 0, "onsite", "77", "balanceCreated"),
        ("pages", None, "Onsite", 77, "BalanceCreated"),
    ],
)
def test_spellings(api, simulator, spelling, deposited, spend_type, retailer_id, change_type):
    simulator.options.spelling = spelling
    _, uncapped, _, budget = api.attributes(LIST)
    assert (uncapped["balanceType"], uncapped["deposited"]) == ("uncapped", deposited)
    assert (budget["spendType"], budget["retailerId"]) == (spend_type, retailer_id)
    assert api.attributes("/balances/main/history")[0]["changeType"] == change_type


def test_the_pages_put_the_id_beside_the_data_and_page_by_index(api, simulator):
    simulator.options.spelling = "pages"
    body = api.patch(f"{LIST}/main", memo="M").json()
    assert (body["id"], body["data"]["attributes"]["poNumber"]) == ("main", "PO-1")
    assert "id" not in body["data"]
    assert api.get(LIST, offset=2, limit=2).json()["metadata"]["currentPageIndex"] == 1
    assert api.ids(LIST, pageIndex=1, pageSize=3) == ["budget"]


@pytest.mark.parametrize(("spelling", "version"), [("legacy", "2026-07"), ("openapi", "2026-01")])
def test_legacy_knows_no_retailer_budgets(api, simulator, refusal, spelling, version):
    simulator.options.spelling, api.version = spelling, version
    assert api.ids(LIST) == ["main", "open", "criteo"]
    assert api.attributes(LIST)[0]["poNumber"] == "PO-1"
    for path in (f"{LIST}/budget", "/balances/budget/history"):
        assert "retailer-sold" in refusal(api.get(path), 400)["title"]
    assert api.post(f"{LIST}/main/add-funds", deltaAmount=1).status_code == 400


def test_old_versions_cannot_unmap_and_later_ones_can(api):
    api.version = "2025-10"
    reply = api.post("/balances/main/campaigns/delete", ids=["mapped"])
    assert (reply.status_code, reply.content) == (500, b"")
    api.version = "2027-01"
    assert api.post("/balances/main/campaigns/delete", ids=["mapped"]).status_code == 200


def test_a_deprecated_version_says_so(api, simulator):
    simulator.options.deprecated = True
    reply = api.get("/accounts")
    assert {"deprecation", "sunset"} <= set(reply.headers)
    assert [warning["type"] for warning in reply.json()["warnings"]] == ["deprecation"]
