"""Real web and worker processes, killed outright around the call."""

import os
import signal
import subprocess
import threading
import time
import uuid
from contextlib import suppress

import httpx
import pytest

from finance_portal.changes import transitions
from finance_portal.changes.models import Change
from finance_portal.runtime import embedded, processes
from tests.support.actions import funds, state_of, submit, work
from tests.support.database import child_environment
from tests.support.outages import unused_port

# The call at which the process dies, and whether Criteo has acted on it by then.
MOMENTS = {
    "before the call": ("balance", "after"),
    "during the call": ("add_funds", "before"),
    "after the call": ("add_funds", "after"),
}


@pytest.fixture
def start(tmp_path):
    started = []

    def run(command, **settings):
        environment = child_environment(**settings)
        started.append(
            subprocess.Popen(command, env=environment, cwd=tmp_path, start_new_session=True)
        )
        return started[-1]

    yield run
    for process in started:
        kill(process)


def kill(process):
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def kill_at(sandbox, moment, process):
    operation, when = MOMENTS[moment]
    dead = threading.Event()
    sandbox.faults.hook(operation, lambda: (kill(process), dead.set()), when=when)
    return dead


def assert_applied_once(shop, clock):
    change = Change.objects.get()
    assert change.state == "sending"
    # The sandbox may act on the call a moment after its sender died.
    deadline = time.monotonic() + 30
    while change.sent_at and shop.balance.deposited == 1000 and time.monotonic() < deadline:
        time.sleep(0.05)
    for minutes in (3, 5):
        clock(minutes=minutes)
        work()
    assert (state_of(change), shop.balance.deposited) == ("applied", 1005)


@pytest.mark.parametrize("moment", MOMENTS)
def test_a_killed_worker(shop, sandbox, operator, start, clock, moment):
    submit(operator, funds(shop.balance, 5))

    dead = kill_at(sandbox, moment, start([*processes.CELERY, "worker"]))

    transitions.wake_sender()

    assert dead.wait(90)
    assert_applied_once(shop, clock)


@pytest.mark.parametrize("moment", MOMENTS)
def test_a_killed_web_server(shop, sandbox, operator, signed_in, start, clock, moment):
    port, client = unused_port(), signed_in(operator)
    path = f"/balances/{shop.balance.id}/add-funds/"
    client.get(path)
    cookies = {name: cookie.value for name, cookie in client.cookies.items()}
    form = {"key": uuid.uuid4(), "amount": "5", "memo": "x", "step": "confirm"}
    kill_at(sandbox, moment, start(processes.web_command("127.0.0.1", port)))
    deadline = time.monotonic() + 90
    while not processes.is_listening("127.0.0.1", port) and time.monotonic() < deadline:
        time.sleep(0.05)

    with (
        httpx.Client(cookies=cookies, timeout=90, trust_env=False) as browser,
        pytest.raises(httpx.TransportError),
    ):
        browser.post(
            f"http://127.0.0.1:{port}{path}",
            data=form,
            headers={"X-CSRFToken": cookies["csrftoken"]},
        )
    client.post(path, form)

    assert_applied_once(shop, clock)


def test_redis_restarted_under_a_worker(shop, sandbox, settings, operator, start):
    port = unused_port()
    command = [*embedded.redis_command(settings.PORTAL_DATA_DIR / "other"), "--port", str(port)]
    redis, address = start(command), f"redis://127.0.0.1:{port}"
    dead = kill_at(sandbox, "after the call", redis)
    submit(operator, *(funds(shop.balance, amount) for amount in (1, 2, 4)))
    start([*processes.CELERY, "worker", "--beat"], REDIS_URL=address)
    assert dead.wait(90)

    start(command)
    submit(operator, funds(shop.balance, 8))

    deadline = time.monotonic() + 120
    while Change.objects.exclude(state="applied").exists() and time.monotonic() < deadline:
        time.sleep(0.2)
    assert ({each.state for each in Change.objects.all()}, shop.balance.deposited) == (
        {"applied"},
        1015,
    )
