"""The server's life, its log and its control routes."""

import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from finance_portal.sandbox import CLIENT_ID, Fault, Options, World

FUNDS = "/accounts/acme/balances/main/add-funds"


def test_the_log_holds_each_api_call(api, simulator):
    api.write("POST", FUNDS, {"deltaAmount": 5}, params={"x": "1"})
    [entry] = simulator.requests
    assert (entry.operation, entry.method, entry.status) == ("add_funds", "POST", 200)
    assert (entry.path, entry.query) == (f"/2026-07/retail-media{FUNDS}", {"x": ["1"]})
    assert (entry.client_id, entry.body["data"]["attributes"]) == (CLIENT_ID, {"deltaAmount": 5})


def test_even_an_unknown_address_is_marked_as_the_sandbox(api):
    reply = api.get("/nothing")
    assert (reply.status_code, reply.headers["x-sandbox"]) == (404, "1")
    assert reply.headers["x-ratelimit-limit"] == "250"


def test_parallel_writes_all_count(api, scene):
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda _: api.post(FUNDS, deltaAmount=1), range(80)))
    assert (scene.balances["main"].deposited, len(scene.ledger)) == (1080, 80)


def test_latency_delays_the_reply(api, simulator):
    simulator.options.latency = 0.05
    start = time.monotonic()
    api.get("/me")
    assert time.monotonic() - start >= 0.05


def test_reset_forgets_everything(api, simulator):
    simulator.options.calls_per_minute = 1
    api.get("/accounts")
    simulator.faults.add("accounts", Fault.GONE)
    simulator.applications[CLIENT_ID].scopes.clear()
    simulator.reset(World())
    assert (simulator.requests, simulator.token_requests, simulator.options) == ([], 0, Options())
    assert api.get("/accounts").status_code == 401
    api.token()
    reply = api.get("/accounts")
    assert (reply.json()["data"], reply.headers["x-ratelimit-remaining"]) == ([], "249")


def test_stop_cuts_open_connections_and_start_resumes(api, simulator):
    simulator.stop()
    with pytest.raises(httpx.TransportError):
        api.get("/me")
    simulator.start()
    assert api.get("/me").status_code == 200


def test_control_routes_steer_a_rehearsal(api):
    assert api.http.get("/_sandbox/health").status_code == 200
    api.http.post("/_sandbox/options", json={"forbidden_accounts": ["bolt"]})
    assert api.get("/accounts/bolt/balances").status_code == 403

    fault = {"operation": "add_funds", "fault": "applied_then_500", "times": None}
    api.http.post("/_sandbox/faults", json=fault)
    assert api.post(FUNDS, deltaAmount=5).status_code == 500
    assert [e["amount"] for e in api.http.get("/_sandbox/ledger").json()["ledger"]] == ["5"]

    api.http.post("/_sandbox/faults/random", json={"share": 1, "faults": ["gone"]})
    assert api.get("/me").status_code == 410
    api.http.delete("/_sandbox/faults")
    assert api.post(FUNDS, deltaAmount=5).status_code == 200


@pytest.mark.parametrize(
    ("route", "body", "word"),
    [
        ("options", {"speling": "pages"}, "speling"),
        ("options", {"spelling": "pages", "latency": -1}, "latency"),
        ("faults", {"operation": "me", "fault": "fire"}, "fault"),
        ("faults/random", {"share": 2}, "share"),
    ],
)
def test_control_routes_explain_bad_input(api, simulator, route, body, word):
    reply = api.http.post(f"/_sandbox/{route}", json=body)
    assert reply.status_code == 400
    assert word in reply.json()["error"]
    assert simulator.options == Options()
