from datetime import UTC, datetime, timedelta
from decimal import Decimal

import time_machine

HISTORY = "/balances/main/history"


def kinds(api, **params):
    return [entry["changeType"] for entry in api.attributes(HISTORY, **params)]


def test_history_tells_each_change_in_text(api, scene):
    scene.change_funds("main", Decimal("-0.5"), user="a.b", memo="Refund")
    scene.add_value("main", 30)
    scene.uncap("main")
    scene.cap("main", 2000)
    entries = api.attributes(HISTORY)
    assert [(e["changeType"], *e["changeDetails"].values()) for e in entries] == [
        ("balanceCreated", None, "1000.00", None),
        ("balanceRemoved", "1000.00", "999.50", "-0.50"),
        ("valueAdd", "0.00", "30.00", "30.00"),
        ("balanceUncapped", "999.50", None, None),
        ("balanceCapped", None, "2000.00", None),
    ]
    assert (entries[1]["modifiedByUser"], entries[1]["memo"]) == ("a.b", "Refund")
    assert entries[1]["dateOfModification"][-6:] in ("-04:00", "-05:00")


def test_the_filter_takes_either_spelling_and_refuses_others(api, scene, refusal):
    scene.change_funds("main", 1)
    scene.add_value("main", 1)
    assert kinds(api, limitToChangeTypes="ValueAdd,balanceAdded") == ["balanceAdded", "valueAdd"]
    error = refusal(api.get(HISTORY, limitToChangeTypes="Nope"), 400)
    assert error["title"] == "Change data capture type Nope is not supported"


def test_history_may_lag_while_the_ledger_does_not(api, scene, simulator):
    simulator.options.history_lag = 60
    scene.change_funds("main", 1)
    assert (kinds(api), len(scene.ledger)) == (["balanceCreated"], 1)
    with time_machine.travel(datetime.now(UTC) + timedelta(seconds=61)):
        assert kinds(api) == ["balanceCreated", "balanceAdded"]


def test_order_memos_and_sign_are_options(api, scene, simulator):
    simulator.options.history_newest_first = True
    simulator.options.history_memos = False
    simulator.options.removal_sign_negative = False
    scene.change_funds("main", -5, memo="Refund")
    newest = api.attributes(HISTORY)[0]
    assert (newest["changeDetails"]["changeValue"], newest["memo"]) == ("5.00", None)
    assert scene.ledger[0].memo == "Refund"
