import csv
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from finance_portal.sandbox import (
    Options,
    World,
    load_world,
    report_file,
    save_world,
    true_cost,
)

MAY, JUNE = date(2026, 5, 1), date(2026, 6, 1)
REPORTS = "/billing/partner-report"
ASKED = {"startDate": "2026-05-01", "endDate": "2026-05-31", "format": "csv"}


def on(world, month, day, hour=12):
    return world.acting(at=datetime(2026, month, day, hour, tzinfo=UTC))


@pytest.fixture
def scene():
    """In May, 330 is spent at 10%, then 100 at 20% with a managed service of 15%."""
    world = World()
    world.add_account(id="shop", name="Shop", type="supply")
    world.add_account(id="acme", name="Åcme", parent_id="shop")
    with on(world, 4, 1):
        for id in ("main", "other"):
            world.add_balance(id=id, account_id="acme", name=id, deposited=None)
        world.add_campaign(id="7", account_id="acme", name="Oats", balance_ids=["main", "other"])
    with on(world, 5, 10):
        world.spend("main", 330)
        world.add_value("main", 50)
        world.spend_value_add("main", 20)
        world.spend_credit("main", 7)
        world.spend_unbillable("main", 3)
    with on(world, 5, 15):
        world.set_fees("acme", demand_managed_rate=Decimal("0.20"), onsite_display_enabled=True)
    with on(world, 6, 1, hour=2):  # Still May in New York.
        world.spend("main", 100)
    return world


def table(world, **options):
    content = report_file(world, Options(**options), "shop", MAY)
    return list(csv.DictReader(content.decode().splitlines()))


def total(rows, column):
    return sum(Decimal(row[column]) for row in rows if row["IsUnbillable"] == "False")


@pytest.mark.parametrize(
    ("options", "media", "ssp_fee", "managed_fee"),
    [
        ({}, "430", "53", "15"),
        ({"report_decimals": 9}, "430", "53", "15"),
        ({"report_media_is_gross": True}, "457", "53", "15"),
        ({"fees_in_spent": True}, "374.08", "44.81", "11.11"),
        ({"fees_ignore_switches": True}, "430", "53", "64.50"),
        ({"report_zone": "utc"}, "330", "33", "0"),
    ],
)
def test_the_rows_add_up_to_the_worlds_spend(scene, options, media, ssp_fee, managed_fee):
    rows = table(scene, **options)
    columns = ["WorkingMediaSpend", "RetailerSSPFee", "ManagedServiceFee"]
    assert [total(rows, name) for name in columns] == [*map(Decimal, (media, ssp_fee, managed_fee))]
    assert (total(rows, "CreditSpend"), total(rows, "ValueAddSpend")) == (7, 20)
    assert [row["WorkingMediaSpend"] for row in rows if row["IsUnbillable"] == "True"] == ["3"]


def test_the_truth_is_the_same_after_a_restart(scene, tmp_path):
    save_world(scene, tmp_path / "world.json")
    again = load_world(tmp_path / "world.json")
    assert true_cost(again, Options(), "main", MAY).billable == 498
    assert true_cost(again, Options(fees_in_spent=True), "main", MAY).billable == 430
    assert true_cost(again, Options(), "main", JUNE).billable == 0


def test_a_lagging_report_lacks_the_latest_spend(scene):
    with on(scene, 6, 1):
        assert total(table(scene, report_lag_hours=24), "WorkingMediaSpend") == 330


def test_a_line_item_may_be_shown_on_one_balance(scene):
    with on(scene, 5, 20):
        scene.spend("other", 5)
    assert {row["BalanceId"] for row in table(scene)} == {"main", "other"}
    assert {row["BalanceId"] for row in table(scene, report_row_per_balance=False)} == {"main"}


def test_the_awkward_file_differs_in_spelling_order_and_encoding(scene):
    options = Options()
    options.make_awkward()
    headers, *rows = csv.reader(
        report_file(scene, options, "shop", MAY).decode("utf-16").splitlines()
    )
    assert "BUDGET_MODEL" not in headers
    assert headers.index("ACCOUNT_NAME") > 0
    assert rows[0][headers.index("ACCOUNT_NAME")] == "Åcme"


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"endDate": "2026-06-01"}, 400),
        ({"endDate": "2026-04-30"}, 400),
        ({"startDate": "2001-01-01", "endDate": "2001-01-31"}, 400),
        ({"accountIds": ["acme"]}, 400),
        ({"accountIds": ["nobody"]}, 403),
    ],
)
def test_what_is_refused(api, simulator, refusal, changes, status):
    simulator.options.report_months_back = 240
    assert refusal(api.post(REPORTS, **ASKED | changes), status)["detail"]


def test_a_failed_report_has_a_message_and_no_output(api, simulator):
    simulator.options.report_outcome = "failed"
    id = api.post(REPORTS, **ASKED).json()["data"]["id"]
    assert api.attributes(f"{REPORTS}/{id}/status")["errorMessage"]
    assert api.get(f"{REPORTS}/{id}/output").status_code == 400
    assert api.get(f"{REPORTS}/forgotten/status").status_code == 404


def test_reports_are_cached_and_have_a_limit_of_their_own(api, simulator):
    simulator.options.report_cache_seconds, simulator.options.report_calls_per_minute = 3600, 2
    first, second, third = (api.post(REPORTS, **ASKED) for _ in range(3))
    assert first.json()["data"]["id"] == second.json()["data"]["id"]
    assert (third.status_code, third.headers["x-ratelimit-limit"]) == (429, "2")
    assert api.get("/accounts").status_code == 200


@pytest.mark.parametrize("in_spent", [False, True])
def test_spent_may_include_credits(api, simulator, in_spent):
    simulator.options.credit_in_spent = in_spent
    assert api.attributes("/balances/main")["spent"] == 430 + 7 * in_spent
