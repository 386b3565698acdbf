import time
import uuid
from decimal import Decimal

import pytest
from redis import Redis

from finance_portal import sandbox as simulator
from finance_portal.connection import clients
from finance_portal.connection.clients import Caller, connect
from finance_portal.core.redis import redis
from finance_portal.criteo import errors
from finance_portal.criteo.budget import Budget, Share
from finance_portal.sandbox import Fault
from tests.support.actions import in_parallel
from tests.support.fixtures import build_shop


def me():
    return connect(Caller.PERSON).application()


def test_processes_share_one_token(sandbox):
    me()
    clients.line_for.cache_clear()
    in_parallel(me, me, me)

    assert (sandbox.token_requests, len(sandbox.requests)) == (1, 4)


def test_renews_a_token_before_it_expires(sandbox, clock):
    me()
    clock(seconds=850)
    me()

    assert sandbox.token_requests == 2
    assert [request.status for request in sandbox.requests] == [200, 200]


def test_renews_only_once_on_401(sandbox):
    sandbox.faults.add("me", Fault.TOKEN_EXPIRED, times=None)

    with pytest.raises(errors.NotAuthenticated):
        me()

    assert len(sandbox.requests) == 2


def test_a_wrong_secret_is_named_and_not_shown(sandbox, settings):
    me()
    settings.CRITEO_CLIENT_SECRET = "hunter2"

    with pytest.raises(errors.NotAuthenticated, match="credentials") as error:
        me()

    assert "hunter2" not in str(error.value)


def test_fees_go_through_the_second_application(sandbox, settings):
    settings.CRITEO_ACCOUNTS_CLIENT_ID = simulator.ACCOUNTS_CLIENT_ID
    settings.CRITEO_ACCOUNTS_CLIENT_SECRET = simulator.ACCOUNTS_CLIENT_SECRET
    criteo = connect(Caller.PERSON)

    criteo.fees(), criteo.accounts(), criteo.accounts()

    assert [r.client_id for r in sandbox.requests][:2] == [
        simulator.ACCOUNTS_CLIENT_ID,
        simulator.CLIENT_ID,
    ]
    assert (clients.fees_line().budget.used(), clients.main_line().budget.used()) == (1, 2)


def test_reads_retry_a_bounded_number_of_times(sandbox):
    sandbox.faults.add("me", Fault.ERROR_500, times=None)

    with pytest.raises(errors.ServerError):
        connect(Caller.BACKGROUND).application()

    assert len(sandbox.requests) == 4


def test_a_read_waits_for_the_announced_reset(sandbox):
    sandbox.options.calls_per_minute, sandbox.options.window_seconds = 1, 1

    me(), connect(Caller.BACKGROUND).application()

    assert [request.status for request in sandbox.requests] == [200, 429, 200]


def test_a_write_is_not_retried(sandbox, world):
    shop = build_shop(world)
    sandbox.faults.add("add_funds", Fault.APPLIED_THEN_500)

    with pytest.raises(errors.Unclear):
        connect(Caller.BACKGROUND).add_funds(
            shop.account.id, shop.balance.id, amount=Decimal(1), memo="x"
        )

    assert shop.balance.deposited == 1001


def spend_all(budget, share):
    for taken in range(100):
        try:
            budget.spend(share, patience=0)
        except errors.RateLimited:
            return taken
    return None


@pytest.fixture(params=["redis", "no redis"])
def budget(request, _redis, tmp_path):
    server = (
        redis()
        if request.param == "redis"
        else Redis(unix_socket_path=str(tmp_path / "no"), retry=None)
    )
    return Budget(redis=server, name=uuid.uuid4().hex, calls_per_minute=10)


def test_background_work_leaves_a_fifth_to_people(budget):
    assert (spend_all(budget, Share.BACKGROUND), spend_all(budget, Share.PEOPLE)) == (8, 2)


def test_people_may_use_it_all(budget):
    assert (spend_all(budget, Share.PEOPLE), spend_all(budget, Share.BACKGROUND)) == (10, 0)


@pytest.mark.usefixtures("_redis")
def test_processes_share_the_budget_and_a_pause():
    name = uuid.uuid4().hex
    one, other = (Budget(redis=redis(), name=name, calls_per_minute=10) for _ in range(2))

    one.spend(Share.PEOPLE, patience=0)
    assert other.used() == 1
    one.pause(until=time.time() + 30)
    assert spend_all(other, Share.PEOPLE) == 0


def test_asked_reads_leave_half_of_peoples_share(budget):
    spend_all(budget, Share.BACKGROUND)

    assert (spend_all(budget, Share.ASKED), spend_all(budget, Share.PEOPLE)) == (1, 1)


def test_asked_reads_come_out_of_the_background_share(budget):
    budget.spend(Share.ASKED, patience=0)

    assert spend_all(budget, Share.BACKGROUND) == 7


def test_half_the_background_share_goes_at_once_and_the_rest_lasts_the_window(budget):
    spacings = []
    for _ in range(4):
        budget.spend(Share.BACKGROUND, patience=0)
        spacings.append(budget.spacing())

    assert spacings == [0, 0, 0, pytest.approx(61 / 4, abs=1)]
