"""What the refresh benchmarks share. Functions import models late, once a portal is set up."""

import argparse
import os
import sys
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx

from benchmarks import harness
from finance_portal import sandbox

USUAL_ACCOUNTS = 200
SYNC = [sys.executable, "-m", "finance_portal", "sync"]


def parser(description: str | None) -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(description=description)
    made.add_argument("--postgres", default="", help="a server on which to make a database")
    return made


def world_of(accounts: int, *, campaigns: int = 100) -> sandbox.World:
    return sandbox.sample_world(
        accounts=accounts,
        balances_per_account=25,
        campaigns_per_account=campaigns,
        spending_share=0.2,
    )


def import_a_few(world: sandbox.World, accounts: int = 4) -> None:
    """Mirror enough for people to work on, and leave the rest for the refresh to find."""
    from finance_portal.sync.services import refresh_now

    later = [account for account in world.accounts.values() if account.consented][accounts:]
    for account in later:
        account.consented = False
    refresh_now()
    for account in later:
        account.consented = True


def fundable() -> list:
    from balances.models import Balance

    return [b for b in Balance.objects.filter(standing="active") if not b.why_no_funds]


def operator():
    from finance_portal.users.models import Role, User

    return User.objects.get_or_create(username="benchmark", role=Role.OPERATOR)[0]


def send_in_bulk(changes: int):
    """Request a batch that is too large to be sent while the user waits."""
    from balances.kinds.funds import FUNDS, FundsParams
    from finance_portal.changes import requesting, sending
    from finance_portal.changes.kind import Proposal

    balances, key = fundable(), uuid.uuid4()
    proposals = [
        Proposal(FUNDS, balance.account, FundsParams(amount=1 + key.int % 997 + n), balance.pk)
        for n in range(changes)
        for balance in [balances[n % len(balances)]]
    ]
    batch = requesting.submit(actor=operator(), key=str(key), proposals=proposals)
    sending.dispatch(batch)
    return batch


@contextmanager
def running(commands: Sequence[Sequence[str]], folder: Path) -> Iterator[None]:
    with ExitStack() as stack:
        for command in commands:
            stack.callback(harness.Process(command, folder / "log").kill)
        yield


def workers(number: int) -> list[list[str]]:
    from finance_portal.runtime.processes import CELERY

    return [[*CELERY, "beat"], *[[*CELERY, "worker"]] * number]


class Browser:
    """A signed-in operator at a web process of their own."""

    def __init__(self) -> None:
        from django.conf import settings
        from django.test import Client

        from finance_portal.runtime.processes import check_port, web_command

        port, token, client = check_port("127.0.0.1", 0), uuid.uuid4().hex, Client()
        client.force_login(operator())
        self.port, self.command = port, web_command("127.0.0.1", port)
        self._http = httpx.Client(
            base_url=f"http://127.0.0.1:{port}",
            cookies={name: cookie.value for name, cookie in client.cookies.items()}
            | {settings.CSRF_COOKIE_NAME: token},
            headers={"X-CSRFToken": token},
            timeout=60,
            trust_env=False,
        )

    def wait_for_server(self) -> None:
        from finance_portal.runtime.processes import is_listening

        seconds_until(lambda: is_listening("127.0.0.1", self.port))
        self._http.get("/healthz")

    def add_funds(self, balance_id: str, amount: int) -> float:
        """Confirm the dialog, and return the seconds until it answers."""
        form = {"step": "confirm", "key": uuid.uuid4(), "amount": amount, "memo": "Benchmark"}
        began = time.perf_counter()
        reply = self._http.post(f"/balances/{balance_id}/add-funds/", data=form)
        if not reply.is_redirect or "/auth/" in reply.headers["location"]:
            raise RuntimeError(f"The dialog did not take the change: HTTP {reply.status_code}.")
        return time.perf_counter() - began


def seconds_until(happened: Callable[[], object], *, most: float = 120) -> float:
    began = time.monotonic()
    while not happened():
        if time.monotonic() - began > most:
            raise TimeoutError(f"Nothing happened within {most} seconds.")
        time.sleep(0.1)
    return time.monotonic() - began


def conclude(**targets: bool) -> None:
    print(f"Load average: {os.getloadavg()[1]:.1f} on {os.cpu_count()} cores")
    missed = [name.replace("_", " ") for name, met in targets.items() if not met]
    sys.exit(f"Missed: {', '.join(missed)}." if missed else 0)
