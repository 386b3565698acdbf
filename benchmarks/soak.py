"""Fund changes through real workers, under faults and kills, judged by the sandbox's ledger.

python -m benchmarks.soak --postgres postgres://127.0.0.1/postgres --redis redis://127.0.0.1/7

With --api, a client that retries everything makes the requests, and web processes are killed too.
"""

import argparse
import random
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from decimal import Decimal
from pathlib import Path

import httpx

from finance_portal import sandbox

from . import harness, soak_client

FAULTED_SHARE = 0.2
TIMEOUT_SECONDS = 2
SETTLE_SECONDS = 15
BALANCES_PER_ACCOUNT = 25
CHANGES_PER_BALANCE = 10
WORKERS = 2

Order = tuple[sandbox.Balance, int]


def prepare(server: sandbox.SandboxServer, changes: int, seed: int) -> list[Order]:
    """A new world, and what to move. Few amounts in quick succession are hard to tell apart."""
    world, dice = sandbox.World(), random.Random(seed)
    for number in range(max(changes // CHANGES_PER_BALANCE, 1)):
        if number % BALANCES_PER_ACCOUNT == 0:
            account = world.add_account(name=f"Advertiser {number}")
        world.add_balance(account_id=account.id, name=f"Balance {number}", deposited=Decimal(10**6))
    server.reset(world)
    options = server.options
    options.calls_per_minute, options.history_memos, options.history_lag = None, False, 3
    options.late_seconds = 3 * TIMEOUT_SECONDS
    balances = [each for each in world.balances.values() for _ in range(CHANGES_PER_BALANCE)]
    return [(balance, dice.choice([100, 100, 250, -100])) for balance in balances]


def written(server: sandbox.SandboxServer, word: int = -1) -> Counter[str]:
    """How often Criteo applied each change, by a word of its memo. The last is the reference."""
    server.faults.release_late()
    return Counter(entry.memo.split()[word] for entry in server.world.ledger if entry.by_api)


def run_portal(server: sandbox.SandboxServer, options: argparse.Namespace, folder: Path) -> bool:
    from finance_portal.audit import chain
    from finance_portal.changes.models import OPEN, Change
    from finance_portal.runtime.processes import CELERY
    from finance_portal.sync.services import refresh_now

    orders, dice = prepare(server, options.changes, options.seed), random.Random(options.seed)
    refresh_now()
    if not options.api:
        request(orders)
    server.faults.randomize(FAULTED_SHARE, seed=options.seed)
    unfinished = Change.objects.filter(state__in=OPEN, needs_person=False)
    started, kills = time.monotonic(), 0
    with ExitStack() as stack:
        commands = [[*CELERY, "beat"], *[[*CELERY, "worker"]] * WORKERS]
        beat, *workers = (harness.Process(command, folder / "log") for command in commands)
        for process in (beat, *workers):
            stack.callback(process.kill)
        run = soak_client.request(orders, dice, folder / "log") if options.api else None
        while (left := unfinished.count()) and time.monotonic() - started < options.minutes * 60:
            print(f"{time.monotonic() - started:5.0f} s: {left} to go", file=sys.stderr)
            time.sleep(dice.uniform(10, 40))
            victim = dice.choice(workers)
            victim.kill()
            victim.start()
            kills += 1

    applied = written(server)
    changes = list(Change.objects.exclude(params__memo__startswith=soak_client.CONTROL))
    decided = [change for change in changes if change.state not in OPEN]
    faults = {
        "doubled": sum(times > 1 for times in applied.values()),
        "lost": len(orders) - len(changes) + unfinished.count(),
        "wrongly reported": sum(
            (c.state == "applied") != (c.reference in applied) for c in decided
        ),
    }
    if run:
        faults |= run.faults(written(server, word=0), changes)
    for_a_person = sum(change.needs_person for change in changes)
    interrupted = chain.Entry.objects.filter(note__contains="interrupted").count()
    print(
        f"Portal: {len(orders)} changes, {kills} workers killed, {time.monotonic() - started:.0f} s"
    )
    if run:
        print(f"  through the API: {run}")
    print(f"  killed between marking and recording: {interrupted}")
    print(f"  final states: {dict(Counter(change.state for change in changes))}")
    for name, number in faults.items():
        print(f"  {name}: {number}")
    print(f"  left for a person: {for_a_person} ({for_a_person / len(orders):.2%})")
    print(f"  audit entries verified: {chain.verify().number}")
    print(f"  errors logged: {(folder / 'log').read_text().count('Traceback')}")
    return not any(faults.values()) and for_a_person < len(orders) / 100


def request(orders: list[Order]) -> None:
    from balances.kinds.funds import FUNDS, FundsParams
    from finance_portal.accounts.models import Account
    from finance_portal.changes.kind import Proposal
    from finance_portal.changes.requesting import submit
    from finance_portal.users.models import Role, User

    user, accounts = (
        User.objects.create(username="soak", role=Role.OPERATOR),
        Account.objects.in_bulk(),
    )
    proposals = [
        Proposal(FUNDS, accounts[balance.account_id], FundsParams(amount=amount), balance.id)
        for balance, amount in orders
    ]
    submit(actor=user, key="soak", proposals=proposals)


def run_plain_client(server: sandbox.SandboxServer, options: argparse.Namespace) -> bool:
    """The control: it retries on any error, as most scripts do. The soak must catch its doubles."""
    orders = prepare(server, options.changes, options.seed)
    server.faults.randomize(FAULTED_SHARE, seed=options.seed)
    http = httpx.Client(base_url=server.url, timeout=TIMEOUT_SECONDS, trust_env=False)
    credentials = {"client_id": sandbox.CLIENT_ID, "client_secret": sandbox.CLIENT_SECRET}

    def send(number: int) -> None:
        balance, amount = orders[number]
        path = (
            f"/2026-07/retail-media/accounts/{balance.account_id}/balances/{balance.id}/add-funds"
        )
        body = {"data": {"attributes": {"deltaAmount": amount, "memo": f"Order {number}"}}}
        for _ in range(5):
            with suppress(httpx.HTTPError, ValueError):
                grant = http.post(
                    "/oauth2/token", data=credentials | {"grant_type": "client_credentials"}
                )
                headers = {"Authorization": f"Bearer {grant.json()['access_token']}"}
                if (
                    not http.post(path, json=body, headers=headers)
                    .raise_for_status()
                    .json()
                    .get("errors")
                ):
                    return

    with http, ThreadPoolExecutor(16) as pool:
        list(pool.map(send, range(len(orders))))
    doubled = sum(times > 1 for times in written(server).values())
    print(
        f"Plain client: {len(orders)} changes\n  doubled: {doubled} ({doubled / len(orders):.2%})"
    )
    return doubled > 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", default="", help="a server on which to make a database")
    parser.add_argument("--redis", default="", help="an empty Redis database")
    parser.add_argument("--api", action="store_true", help="request through the API")
    parser.add_argument("--changes", type=int, default=10_000)
    parser.add_argument("--minutes", type=float, default=45, help="what is open after this is lost")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with (
        sandbox.SandboxServer(sandbox.World()) as server,
        harness.portal(
            criteo_url=server.url,
            postgres=options.postgres,
            redis=options.redis,
            CRITEO_CALLS_PER_MINUTE=1_000_000,
            CRITEO_TIMEOUT_SECONDS=TIMEOUT_SECONDS,
            PORTAL_API_CALLS_PER_MINUTE=1_000_000,
            PORTAL_SETTLE_SECONDS=SETTLE_SECONDS,
        ) as folder,
    ):
        passed = [run_portal(server, options, folder), run_plain_client(server, options)]
    sys.exit(0 if all(passed) else "The soak failed.")


if __name__ == "__main__":
    main()
