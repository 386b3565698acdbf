from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from balances.models import Balance, Campaign, Mapping
from fees.models import AccountFees
from finance_portal import sandbox as simulator
from finance_portal.accounts.models import Account
from finance_portal.connection.clients import Caller, connect
from finance_portal.core.db import writing
from finance_portal.mail.models import Mail
from finance_portal.sandbox import Fault
from finance_portal.sync import queue, services
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Run
from finance_portal.sync.runner import Runner
from tests.support.actions import funds, in_parallel, limit, make, mirrored, refresh
from tests.support.outages import lose_criteo, lose_redis

PAGES = ["/", "/accounts/", "/balances/", "/campaigns/", "/fees/", "/changes/", "/audit/"]
SPOILING = [
    Fault.REPLY_LOST,
    Fault.ERROR_500,
    Fault.HTML,
    Fault.CUT_JSON,
    Fault.UNKNOWN_SHAPE,
    Fault.ERRORS_IN_200,
    Fault.EMPTY_DATA,
    Fault.BAD_RECORD,
    Fault.FORBIDDEN,
    Fault.GONE,
]


def mirror():
    return [
        list(m.objects.order_by("pk").values())
        for m in (Account, Balance, Campaign, Mapping, AccountFees)
    ]


@pytest.mark.parametrize("fault", SPOILING)
def test_a_spoiled_listing_changes_nothing(shop, sandbox, fault):
    before = mirror()
    for operation in ("accounts", "balances", "campaigns", "fee_search"):
        sandbox.faults.add(operation, fault, times=None)

        with pytest.raises(CommandError, match="incomplete"):
            call_command("sync")

        assert mirror() == before, operation
        sandbox.faults.clear()


def test_an_empty_list_where_there_were_records_is_doubted(shop, world):
    del world.balances[shop.other_balance.id]

    run = refresh(complete=False)

    assert "listed no balances" in run.problems.get().message
    assert mirrored(shop.other_balance).gone_at is None


def test_unknown_values_stop_nothing(shop, sandbox):
    sandbox.faults.randomize(1, seed=1, faults=[Fault.UNKNOWN_VALUES])

    refresh(full=True)

    assert (mirrored(shop.balance).standing, mirrored(shop.balance).deposited) == ("unknown", 1000)


def test_one_bad_account_is_stale_and_the_others_go_on(shop, sandbox, world, viewer, signed_in):
    sandbox.options.forbidden_accounts = {shop.other_account.id}
    world.spend(shop.second.id, Decimal(9))

    refresh(complete=False)

    client = signed_in(viewer)
    assert mirrored(shop.second).spent == 9
    assert "Balances of Zelkova Tea could not be refreshed" in client.get("/balances/").text
    assert "Stale" in client.get(f"/balances/{shop.other_balance.id}/").text
    assert "Stale" not in client.get(f"/balances/{shop.second.id}/").text

    sandbox.options.forbidden_accounts = set()
    refresh()
    assert "Stale" not in client.get("/balances/").text


@pytest.mark.parametrize(
    ("scope", "path", "permission"),
    [
        ("Campaign_Read", "/campaigns/", "Campaign Read"),
        ("Accounts_Read", "/fees/", "Accounts Read"),
    ],
)
def test_a_page_names_the_missing_permission(
    shop, sandbox, world, viewer, signed_in, scope, path, permission
):
    sandbox.applications[simulator.CLIENT_ID].scopes.remove(f"RetailMedia_{scope}")
    world.spend(shop.second.id, Decimal(9))

    refresh(complete=False)

    assert f"needs the {permission} permission" in signed_in(viewer).get(path).text
    assert mirrored(shop.second).spent == 9


@pytest.mark.parametrize("lose", [lose_criteo, lose_redis])
def test_every_page_loads_in_an_outage(shop, settings, viewer, signed_in, lose):
    lose(settings)
    refresh(complete=lose is lose_redis)
    client = signed_in(viewer)

    for path in [*PAGES, f"/balances/{shop.balance.id}/", f"/accounts/{shop.account.id}/"]:
        assert client.get(path).status_code == 200


def test_an_outage_ends_the_calls_early(world, sandbox):
    for number in range(30):
        world.add_account(name=f"A{number}")
    refresh()
    sandbox.requests.clear()
    sandbox.faults.randomize(1, seed=1, faults=[Fault.GONE])

    run = refresh(complete=False)

    assert run.failures == 62
    assert len(sandbox.requests) <= 12


def test_a_deprecation_notice_reaches_the_admins_once(shop, sandbox, admin, viewer, signed_in):
    sandbox.options.deprecated = True

    refresh(), refresh()

    assert list(Mail.objects.filter(subject__contains="retiring").values_list("to", flat=True)) == [
        admin.email
    ]
    assert "retiring the API version" in signed_in(admin).get("/").text
    assert "retiring the API version" not in signed_in(viewer).get("/").text


def test_a_slow_refresh_does_not_undo_a_write(shop, sandbox, operator):
    sandbox.faults.hook(
        "balances",
        lambda: in_parallel(lambda: make(operator, funds(shop.balance, 5))),
        when="after",
    )
    account = mirrored(shop.balance).account
    services.request_refresh(actor=operator, accounts=[account])
    sandbox.faults.add("history", Fault.ERROR_500, times=None)

    Runner().work()

    assert mirrored(shop.balance).deposited == shop.balance.deposited == 1005


def test_control_without_the_earlier_sight_it_would(shop, operator):
    slow = connect(Caller.PERSON).balance(shop.balance.id)
    make(operator, funds(shop.balance, 5))

    with writing():
        Sight(Balance.objects.all()).store({slow.id: {"deposited": slow.deposited}})

    assert mirrored(shop.balance).deposited == 1000


def test_one_account_is_never_read_twice_at_once(shop, sandbox, viewer):
    account, taken = mirrored(shop.balance).account, []

    def ask_again():
        services.request_refresh(actor=viewer, accounts=[account])
        while turn := queue.take():
            taken.append(turn.job.account_id)

    services.request_refresh(actor=viewer, accounts=[account])
    sandbox.faults.hook("balances", lambda: in_parallel(ask_again))
    sandbox.requests.clear()

    Runner().work()

    assert account.pk not in taken
    assert [request.operation for request in sandbox.requests].count("balances") == 2


def test_a_dead_workers_job_is_taken_over(shop, world, viewer, clock):
    run = services.request_refresh(actor=viewer, accounts=[mirrored(shop.second).account])
    queue.take()
    turn = queue.take()
    world.spend(shop.second.id, Decimal(9))
    Runner().work()
    assert (turn.job.key, mirrored(shop.second).spent) == (shop.account.id, 0)

    clock(minutes=5)
    Runner().work()

    run.refresh_from_db()
    assert (mirrored(shop.second).spent, bool(run.finished_at)) == (9, True)


def test_sync_fails_if_an_unconfirmed_change_cannot_be_checked(shop, sandbox, operator):
    sandbox.faults.add("add_funds", Fault.ERROR_500)
    change = make(operator, funds(shop.balance, 5))
    call_command("sync")
    sandbox.faults.add("balance", Fault.ERROR_500, times=None)

    with pytest.raises(CommandError, match=change.reference):
        call_command("sync")


def test_a_run_names_no_account_beyond_the_users_limit(shop, sandbox, world, admin, signed_in):
    limit(admin, shop.account)
    newcomer = world.add_account(name="Secret Newco")
    sandbox.options.forbidden_accounts = {newcomer.id, shop.account.id}
    client = signed_in(admin)
    run_page = client.post(reverse("sync:refresh")).url
    Runner().work()

    for path in (run_page, f"/admin/sync/run/{Run.objects.latest('pk').pk}/change/"):
        page = client.get(path).text
        assert "Balances of Alder Foods" in page
        assert "Secret Newco" not in page


def test_an_admin_starts_a_refresh_from_the_admin(shop, world, admin, signed_in):
    world.spend(shop.balance.id, Decimal(1))
    form = {"action": "refresh", "_selected_action": [shop.account.id]}

    signed_in(admin).post("/admin/accounts/account/", form)
    Runner().work()

    assert mirrored(shop.balance).spent == Decimal("251.25")
