import json

import pytest

from balances.alerts import thresholds
from balances.alerts.models import Alert
from finance_portal.audit.models import Entry
from tests.alerts.rounds import look, watch
from tests.support.actions import limit


@pytest.fixture
def low(quiet, world):
    world.spend(quiet.second.id, 460)
    look()
    return Alert.objects.get()


def listed(client, query=""):
    return list(client.get(f"/alerts/?{query}").context["rows"])


def test_a_snoozed_alert_leaves_the_count_and_comes_back(low, operator, signed_in, clock):
    client = signed_in(operator)
    assert 'Alerts <span class="count">1<' in client.get("/").text
    client.post("/alerts/snooze/", {"chosen": low.pk, "days": 1})
    assert (listed(client), listed(client, "status=snoozed")) == ([], [low])
    assert 'Alerts <span class="count">' not in client.get("/").text
    assert Entry.objects.get(action="alert.snoozed").actor == "otto"
    clock(hours=25)
    assert listed(signed_in(operator)) == [low]


def test_a_snooze_can_be_ended(low, operator, signed_in):
    client = signed_in(operator)
    for days in (7, 0):
        client.post("/alerts/snooze/", {"chosen": low.pk, "days": days})
    assert listed(client) == [low]


def test_viewers_strangers_and_bad_input_snooze_nothing(
    low, quiet, viewer, operator, approver, signed_in
):
    limit(operator, quiet.other_account)
    for user, chosen, days in [
        (viewer, low.pk, 1),
        (operator, low.pk, 1),
        (approver, low.pk, 9999),
        (approver, "x", 1),
        (approver, 10**30, 1),
    ]:
        signed_in(user).post("/alerts/snooze/", {"chosen": chosen, "days": days})
    assert Alert.objects.get().snoozed_until is None


def test_the_list_and_export_honour_limits(low, quiet, viewer, operator, signed_in):
    url = signed_in(operator).get("/alerts/").context["export_url"] + "?format=json"
    (row,) = json.loads(signed_in(operator).get(url).getvalue())
    assert (row["alert"], row["status"], row["subject"]) == ("Low funds", "Open", "Summer")
    limit(viewer, quiet.other_account)
    assert listed(signed_in(viewer), "status=all") == []
    assert json.loads(signed_in(viewer).get(url).getvalue()) == []


def test_a_balance_overrides_its_account_and_that_the_default(low, quiet, admin, signed_in):
    client = signed_in(admin)
    client.post("/alerts/thresholds/", {"low_days": 3, "low_percent": 20, "ending_days": 4})
    client.post(f"/accounts/{quiet.account.id}/alerts/", {"low_days": 5, "low_percent": 30})
    client.post(f"/balances/{quiet.second.id}/alerts/", {"low_percent": 0})
    assert thresholds.Table().levels(quiet.account.id, quiet.second.id) == (5, 0, 4)
    assert watch() == []
    client.post(f"/balances/{quiet.second.id}/alerts/", {"low_percent": ""})
    assert watch() == [("low_funds", "Summer")]
    assert Entry.objects.filter(action="alert_threshold.changed").count() == 4


def test_thresholds_need_the_right_and_a_sound_number(shop, viewer, operator, signed_in):
    url, values = f"/balances/{shop.second.id}/alerts/", {"low_percent": 50}
    assert signed_in(viewer).post(url, values).status_code == 403
    assert signed_in(operator).post("/alerts/thresholds/", values).status_code == 403
    assert "less than or equal to 99" in signed_in(operator).post(url, {"low_percent": 100}).text
    limit(operator, shop.other_account)
    assert signed_in(operator).post(url, values).status_code == 404
