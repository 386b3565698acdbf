"""Getting reports from the sandbox: on request, on schedule, and through its faults."""

import io
from datetime import UTC, date, datetime, timedelta

import pytest
import time_machine
from django.core.management import CommandError, call_command
from django.utils import timezone

from balances.billing.models import Fetch, Report
from balances.billing.reports import fetching, raw, schedule, selectors, status
from finance_portal.connection import clients
from finance_portal.criteo.budget import Share
from finance_portal.sandbox import CLIENT_ID, Fault, Scope, true_cost
from tests.billing.support import fetch_report, import_report, row
from tests.connection.doctoring import doctor
from tests.support import scenes
from tests.support.fixtures import mirror_shop

MAY = date(2026, 5, 1)


@pytest.fixture
def clock():
    with time_machine.travel(datetime(2026, 6, 1, 11, tzinfo=UTC)) as traveller:
        yield lambda **duration: traveller.shift(timedelta(**duration))


@pytest.fixture
def shop(clock, sandbox):
    """Its balances were made in May, and have spent 320.25."""
    return scenes.set_up(sandbox, mirror_shop)


def media():
    return float(sum(total.working_media for total in selectors.totals(MAY)))


def asked_for(sandbox):
    bodies = (each.body for each in sandbox.requests if each.operation == "create_report")
    return [body["data"]["attributes"]["startDate"][:7] for body in bodies]


def work(clock, rounds, **pause):
    for _ in range(rounds):
        schedule.plan()
        fetching.advance_due()
        clock(**pause or {"minutes": 2})


def command(*more):
    out = io.StringIO()
    call_command("fetch_billing", "--month=2026-05", *more, stdout=out)
    return out.getvalue()


def test_the_command_stores_the_report_even_while_read_only(shop, sandbox, settings):
    settings.PORTAL_READ_ONLY = True
    assert "4 rows, working media $320.25" in command()
    assert "stored already" in command()
    [asked] = {repr(r.body) for r in sandbox.requests if r.operation == "create_report"}
    assert f"['{shop.retailer.id}'], 'startDate': '2026-05-01', 'endDate': '2026-05-31'" in asked
    assert (Report.objects.get().source, sandbox.world.ledger) == ("fetched", [])


def test_an_awkward_report_gives_the_true_cost(shop, sandbox, world, clock):
    sandbox.options.make_awkward()
    fetching.request(actor=None, month=MAY)
    work(clock, 3)
    total = selectors.totals(MAY).get(balance_id=shop.balance.id)
    truth = true_cost(world, sandbox.options, shop.balance.id, MAY)
    assert (total.working_media, total.further["retailersspfee"]) == (truth.media, truth.ssp_fee)
    assert asked_for(sandbox).count("2026-05") == 1


@pytest.mark.parametrize(
    ("operation", "fault", "cause"),
    [
        ("create_report", Fault.FORBIDDEN, "Billing Read permission"),
        ("create_report", Fault.UNKNOWN_SHAPE, "could not be read"),
        ("create_report", Fault.GONE, "retired this version"),
        ("report_status", Fault.ERROR_500, "HTTP 500"),
        ("report_status", Fault.FORBIDDEN, "no longer gives out"),
        ("report_output", Fault.HTML, "This is a web page"),
        ("report_output", Fault.CUT_JSON, "is cut off"),
        ("report_output", Fault.UNKNOWN_SHAPE, "This is JSON"),
        ("report_output", Fault.ERRORS_IN_200, "success and an error at once"),
        ("report_output", Fault.REPLY_LOST, "connection to Criteo broke"),
    ],
)
def test_a_fault_is_named_and_the_earlier_version_stands(shop, sandbox, operation, fault, cause):
    import_report(MAY, row(shop.balance, "300"))
    sandbox.faults.add(operation, fault, times=None)
    with pytest.raises(CommandError, match=cause):
        command()
    assert media() == 300
    sandbox.faults.clear()
    command()
    assert media() == 320.25


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"report_outcome": "failed"}, "failed. The data could not be gathered"),
        ({"report_outcome": "expired"}, "expired"),
        ({"report_polls": 10**6}, "not finished the report after an hour"),
    ],
)
def test_a_fetch_ends_after_three_reports(shop, sandbox, clock, options, cause):
    for name, value in options.items():
        setattr(sandbox.options, name, value)
    [fetch] = fetching.request(actor=None, month=MAY)
    for _ in range(10):
        fetching.advance_due()
        clock(minutes=61)
    fetch.refresh_from_db()
    assert (fetch.state, len(asked_for(sandbox))) == ("failed", 3)
    assert cause in status.status_of(MAY).troubles[0].advice


def test_the_command_gives_up_waiting_and_the_next_run_goes_on(shop, sandbox):
    sandbox.options.report_polls = 1000
    with pytest.raises(CommandError, match="has not finished"):
        command("--wait=0")
    [order] = sandbox.desk.values()
    order.polls_left = 0
    command()
    assert (media(), asked_for(sandbox)) == (320.25, ["2026-05"])


def test_a_report_that_criteo_forgot_over_a_restart_is_asked_for_again(shop, sandbox, clock):
    sandbox.options.report_polls = 1
    fetching.request(actor=None, month=MAY)
    fetching.advance_due()
    sandbox.desk.clear()
    sandbox.options.report_polls = 0
    command()
    assert (media(), asked_for(sandbox)) == (320.25, ["2026-05"] * 2)


def test_of_two_processes_one_takes_the_step(shop, sandbox):
    fetching.request(actor=None, month=MAY)
    for copy in (Fetch.objects.get(), Fetch.objects.get()):
        fetching.advance(copy, clients.Caller.BACKGROUND)
    assert asked_for(sandbox) == ["2026-05"]


def test_a_download_stops_at_the_limit(shop, monkeypatch):
    monkeypatch.setattr(raw, "MOST_BYTES", 100)
    with pytest.raises(CommandError, match="larger than"):
        command()
    assert not Report.objects.exists()


def test_reports_keep_to_their_own_limit_and_hold_nothing_else_up(shop, sandbox):
    line = clients.main_line()
    before = line.budget.used()
    fetch_report(MAY)
    assert (line.report_budget.used(), line.budget.used() - before) == (3, 3)
    for _ in range(37):
        line.report_budget.spend(Share.PEOPLE, patience=0)

    [fetch] = fetching.request(actor=None, month=MAY)
    fetching.advance(fetch, clients.Caller.PERSON)
    assert (fetch.state, fetch.failures, asked_for(sandbox)) == ("open", 0, ["2026-05"])
    assert fetch.due_at > timezone.now() + timedelta(seconds=20)
    assert clients.connect(clients.Caller.PERSON).balance(shop.balance.id).name == "Spring"


def test_a_month_is_fetched_after_its_end_and_on_the_7th(shop, sandbox, world, clock):
    sandbox.options.report_months_back = 2
    work(clock, 4)
    assert asked_for(sandbox) == ["2026-04", "2026-03"]
    assert list(Fetch.objects.order_by("pk").values_list("state", flat=True)) == ["done", "refused"]

    clock(hours=1)
    work(clock, 3)
    assert (asked_for(sandbox)[2:], status.status_of(MAY).may_still_move) == (["2026-05"], True)
    clock(days=5, hours=23)
    work(clock, 1, hours=1)
    assert len(asked_for(sandbox)) == 3
    work(clock, 3)
    assert (asked_for(sandbox)[3:], status.status_of(MAY).may_still_move) == (["2026-05"], False)
    assert (media(), Report.objects.filter(month=MAY).count()) == (320.25, 1)


def test_the_past_is_filled_in_for_13_months_with_spare_calls(shop, sandbox, clock, settings):
    import_report(date(2026, 2, 1), row(shop.balance, "1"))
    work(clock, 1)
    budget = clients.main_line().budget
    budget.follow(2)
    budget.spend(Share.PEOPLE, patience=0)
    schedule.plan()
    assert Fetch.objects.count() == 1

    budget.forget()
    work(clock, 14)
    asked = asked_for(sandbox)
    assert (len(asked), asked[:3], asked[-1]) == (12, ["2026-04", "2026-03", "2026-01"], "2025-04")


def test_without_the_permission_it_asks_once_a_day_and_says_what_to_do(shop, sandbox, clock):
    scopes = sandbox.applications[CLIENT_ID].scopes
    scopes.remove(Scope.BILLING_READ)
    clock(days=10)
    work(clock, 5, hours=5)
    assert asked_for(sandbox) == ["2026-05"]
    found = status.status_of(MAY)
    assert (found.next_step, found.troubles[0].advice) == ("upload", status.NO_PERMISSION)
    said, failed = doctor()
    assert (failed, "upload each month's billing report" in said) == ([], True)

    scopes.add(Scope.BILLING_READ)
    work(clock, 1)
    assert (media(), status.status_of(MAY).troubles) == (320.25, [])
    assert "Billing Read: Granted" in doctor()[0]


def test_without_a_supply_account_nothing_is_asked(sandbox, world, clock):
    world.add_account(name="Alder Foods")
    with pytest.raises(CommandError, match="Criteo lists no supply account"):
        command()
    work(clock, 1)
    assert asked_for(sandbox) == []
