import threading
import time
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import httpx
import pytest

from finance_portal.sandbox import Fault

LIST = "/accounts/acme/balances"
FUNDS = f"{LIST}/main/add-funds"
DROPPED = None

# For adding 5: the status, what the API moved, and what someone else moved.
OUTCOMES = {
    Fault.REPLY_LOST: (DROPPED, [5], []),
    Fault.APPLIED_THEN_500: (500, [5], []),
    Fault.ERROR_500: (500, [], []),
    Fault.TIMEOUT: (DROPPED, [], []),
    Fault.APPLIED_LATE: (DROPPED, [], []),
    Fault.RATE_LIMITED: (429, [], []),
    Fault.TOKEN_EXPIRED: (401, [], []),
    Fault.HTML: (200, [5], []),
    Fault.CUT_JSON: (200, [5], []),
    Fault.UNKNOWN_SHAPE: (200, [5], []),
    Fault.ERRORS_IN_200: (200, [], []),
    Fault.APPLIED_WITH_ERRORS: (200, [5], []),
    Fault.EMPTY_DATA: (200, [5], []),
    Fault.BAD_RECORD: (200, [5], []),
    Fault.UNKNOWN_VALUES: (200, [5], []),
    Fault.FORBIDDEN: (403, [], []),
    Fault.GONE: (410, [], []),
    Fault.RIVAL: (200, [5], [142]),
    Fault.RIVAL_SAME_AMOUNT: (DROPPED, [], [5]),
    Fault.RIVAL_SAME_AMOUNT_APPLIED: (DROPPED, [5], [5]),
}
WRITES = {
    "create_balance": (
        "POST",
        LIST,
        {"name": "N", "startDate": "2026-01-01", "spendType": "Onsite"},
    ),
    "modify_balance": ("PATCH", f"{LIST}/main", {"name": "N"}),
    "append_campaigns": ("POST", "/balances/main/campaigns/append", {"ids": ["free"]}),
    "delete_campaigns": ("POST", "/balances/main/campaigns/delete", {"ids": ["mapped"]}),
    "fee_update": (
        "POST",
        "/accounts/fees/update",
        {"accountIds": ["acme"], "fees": {"demandManaged": {"rate": 0}}},
    ),
}


def status_of(call, *args, **kwargs):
    try:
        return call(*args, **kwargs).status_code
    except httpx.RemoteProtocolError:
        return DROPPED


def eventually(condition):
    deadline = time.monotonic() + 5
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.005)
    return condition()


@pytest.fixture
def spoiled(api, simulator):
    def spoiled(fault):
        simulator.faults.add("balances", fault)
        return api.get(LIST)

    return spoiled


@pytest.mark.parametrize("fault", Fault)
def test_what_each_fault_does_to_add_funds(api, scene, simulator, fault):
    simulator.options.hang_seconds = 0.01
    simulator.faults.add("add_funds", fault)
    status = status_of(api.post, FUNDS, deltaAmount=5, memo="Ours")
    ours = [entry.amount for entry in scene.ledger if entry.by_api and entry.memo == "Ours"]
    theirs = [entry.amount for entry in scene.ledger if not entry.by_api and not entry.memo]
    assert (status, ours, theirs) == OUTCOMES[fault]
    assert scene.balances["main"].deposited == 1000 + sum(ours + theirs)
    assert (simulator.requests[0].status, simulator.requests[0].fault) == (status, fault)


@pytest.mark.parametrize("operation", WRITES)
def test_every_fault_works_on_the_other_writes(api, scene, simulator, operation):
    simulator.options.hang_seconds = 0.001
    for fault, (status, ours, theirs) in OUTCOMES.items():
        api.token()
        scene.ledger.clear()
        for id in [id for id in scene.balances if id.isdecimal()]:
            del scene.balances[id]
        simulator.faults.add(operation, fault)
        seen = status_of(api.write, *WRITES[operation])
        assert seen in ((200, 201, 204) if status == 200 else (status,)), fault
        if (operation, fault) == ("create_balance", Fault.RIVAL_SAME_AMOUNT_APPLIED):
            ours = []  # The rival took the name.
        by_api = [entry.by_api for entry in scene.ledger]
        assert by_api == [False] * len(theirs) + [True] * len(ours), fault


def test_unreadable_replies(spoiled):
    assert spoiled(Fault.HTML).headers["content-type"].startswith("text/html")
    cut = spoiled(Fault.CUT_JSON).text
    assert cut.count("{") > cut.count("}")
    assert "data" not in spoiled(Fault.UNKNOWN_SHAPE).json()
    assert spoiled(Fault.ERRORS_IN_200).json()["errors"]
    both = spoiled(Fault.APPLIED_WITH_ERRORS).json()
    assert (len(both["data"]), len(both["errors"])) == (4, 1)


def test_strange_lists(spoiled):
    empty = spoiled(Fault.EMPTY_DATA).json()
    assert (empty["data"], empty["metadata"]["count"]) == ([], 4)
    bad, good, *_ = spoiled(Fault.BAD_RECORD).json()["data"]
    assert (bad["id"], bad["attributes"]["spent"]) == ("main", ["garbled"])
    assert good["attributes"]["spent"] == 40
    novel = spoiled(Fault.UNKNOWN_VALUES).json()["data"][0]["attributes"]
    assert (novel["status"], "addedLater" in novel) == ("underReview", True)


def test_an_injected_429_resets_within_a_second(spoiled):
    headers = spoiled(Fault.RATE_LIMITED).headers
    assert headers["x-ratelimit-remaining"] == "0"
    assert int(headers["x-ratelimit-reset"]) <= time.time() + 1


def test_an_expired_token_stays_expired(api, spoiled):
    spoiled(Fault.TOKEN_EXPIRED)
    assert api.get("/me").status_code == 401


def test_a_hang_ends_when_the_client_gives_up(api, simulator):
    simulator.faults.add("me", Fault.TIMEOUT)
    serving = []
    simulator.faults.hook("me", lambda: serving.append(threading.current_thread()))
    with pytest.raises(httpx.ReadTimeout):
        api.send("GET", "/me", timeout=0.05)
    assert eventually(lambda: serving and not serving[0].is_alive())


def test_a_late_write_lands_once_when_released(api, scene, simulator):
    simulator.options.hang_seconds = 0.01
    simulator.faults.add("add_funds", Fault.APPLIED_LATE)
    status_of(api.post, FUNDS, deltaAmount=5)
    simulator.faults.clear()
    for _ in range(2):
        simulator.faults.release_late()
    assert [(entry.amount, entry.by_api) for entry in scene.ledger] == [(5, True)]


def test_a_late_write_can_land_by_itself(api, scene, simulator):
    simulator.options.hang_seconds, simulator.options.late_seconds = 0.01, 0.05
    simulator.faults.add("add_funds", Fault.APPLIED_LATE)
    status_of(api.post, FUNDS, deltaAmount=5)
    assert eventually(lambda: scene.balances["main"].deposited == 1005)


def test_times_after_and_target_choose_the_calls(api, simulator):
    simulator.faults.add("balance", Fault.GONE, times=2, after=1, target_id="main")
    order = ["open", "main", "main", "open", "main", "main"]
    statuses = [api.get(f"/balances/{id}").status_code for id in order]
    assert statuses == [200, 200, 410, 200, 410, 200]


def test_a_standing_fault_lasts_until_cleared(api, simulator):
    simulator.faults.add("token", Fault.ERROR_500, times=None)
    assert {api.token().status_code for _ in range(3)} == {500}
    simulator.faults.clear()
    assert api.token().status_code == 200


def test_a_misspelt_operation_is_an_error(simulator):
    with pytest.raises(ValueError, match="add_fund"):
        simulator.faults.add("add_fund", Fault.GONE)


def test_random_faults_repeat_with_their_seed(api, simulator):
    def run():
        simulator.faults.randomize(0.5, seed=3, faults=[Fault.GONE], operations=["me"])
        return [api.get("/me").status_code for _ in range(20)]

    first = run()
    assert set(first) == {200, 410}
    assert run() == first
    assert {api.get("/accounts").status_code for _ in range(10)} == {200}


def test_hooks_run_around_the_effect_and_outside_the_lock(api, scene, simulator):
    seen = []

    def look():
        with ThreadPoolExecutor() as pool:
            pool.submit(scene.change_funds, "main", Decimal(100)).result(timeout=5)
        seen.append(scene.balances["main"].deposited)

    simulator.faults.hook("add_funds", look)
    simulator.faults.hook("add_funds", look, when="after")
    reply = api.post(FUNDS, deltaAmount=5)
    api.post(FUNDS, deltaAmount=5)
    assert seen == [1100, 1205]
    assert reply.json()["data"]["attributes"]["deposited"] == 1105
