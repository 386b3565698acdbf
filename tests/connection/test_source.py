"""A database mirrors the sandbox or Criteo, never both."""

import httpx
import pytest

from balances.models import Balance
from finance_portal.changes.models import State
from finance_portal.connection import clients
from finance_portal.connection.diagnosis import diagnose
from finance_portal.connection.models import Connection
from finance_portal.connection.watch import WrongSource
from finance_portal.sandbox import Fault
from tests.support.actions import funds, make, our_writes, refresh, state_of, work
from tests.support.fixtures import build_shop


def pass_for_criteo(when=lambda response: True):
    """What sets the sandbox's replies apart is one header."""

    def disguise(response: httpx.Response):
        if when(response):
            del response.headers["x-sandbox"]

    clients.main_line().http.event_hooks["response"] = [disguise]


@pytest.fixture(params=["sandbox", "criteo"])
def mixed_up(request, shop):
    Connection.objects.update(source=request.param)
    if request.param == "sandbox":
        pass_for_criteo()


def test_the_first_data_decides(world):
    build_shop(world)
    pass_for_criteo()
    refresh()
    assert Connection.objects.get().source == "criteo"


def test_nothing_is_mirrored_from_the_other(mixed_up, shop, world):
    world.change_funds(shop.balance.id, 5)
    before = list(Balance.objects.values())
    run = refresh(complete=False)
    assert list(Balance.objects.values()) == before
    assert "Use a separate data folder" in run.problems.first().message
    assert "This database mirrors" in list(diagnose())[-1].detail


@pytest.mark.parametrize("fault", [None, Fault.FORBIDDEN, Fault.GONE, Fault.TOKEN_EXPIRED])
def test_nothing_is_sent_to_the_other_or_refused_on_its_word(
    mixed_up, shop, sandbox, operator, fault
):
    if fault:
        sandbox.faults.add("balance", fault)
    change = make(operator, funds(shop.balance, 5))
    assert (change.state, our_writes(sandbox.world)) == (State.QUEUED, [])
    assert "This database mirrors" in change.note


def test_its_sign_in_is_not_used(mixed_up):
    tokens = clients.main_line().tokens
    with pytest.raises(WrongSource):
        tokens.get(rejected=tokens.get())


def test_a_strangers_reply_to_a_write_is_unclear_and_not_repeated(shop, world, operator, clock):
    pass_for_criteo(lambda response: response.url.path.endswith("add-funds"))
    change = make(operator, funds(shop.balance, 5))
    assert change.state == State.UNCONFIRMED
    clock(seconds=5)
    work()
    assert (state_of(change), len(our_writes(world))) == (State.APPLIED, 1)
