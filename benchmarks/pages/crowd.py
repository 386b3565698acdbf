"""Many users on the real web server while a worker refreshes, and the weight of a first load.

python -m benchmarks.pages.crowd [--postgres postgres://127.0.0.1/postgres]
"""

import random
import re
import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from itertools import count

import httpx

from benchmarks import harness
from finance_portal import sandbox

from . import sizes, timing

MOST_BYTES = 100_000
SECONDS_BETWEEN_PULSES = 5


def copy_to(world: sandbox.World) -> None:
    """Criteo's side of the same records, where every balance with funds has spent a little more."""
    from balances.models import Balance, Mapping
    from finance_portal.accounts.models import Account

    retailer = world.add_account(name="Retailer", type="supply")
    for account in Account.objects.all():
        world.add_account(
            id=account.pk, name=account.name, currency=account.currency, parent_id=retailer.id
        )
    for balance in Balance.objects.all():
        kept = ("id", "account_id", "name", "deposited", "po_number", "created_at", "end_date")
        spent = balance.spent + (balance.remaining != 0)
        world.add_balance(**{name: getattr(balance, name) for name in kept}, spent=spent)
    for mapping in Mapping.objects.select_related("campaign"):
        kept = ("id", "account_id", "name", "status")
        fields = {name: getattr(mapping.campaign, name) for name in kept}
        world.add_campaign(**fields, balance_ids=[mapping.balance_id])


def browser(address: str, name: str) -> httpx.Client:
    session = timing.signed_in(name, "operator").cookies["sessionid"].value
    return httpx.Client(
        base_url=address, cookies={"sessionid": session}, timeout=30, trust_env=False
    )


def first_load(web: httpx.Client, path: str) -> int:
    """Bytes received for a page with its styles and scripts, headers included."""
    page = web.get(path)
    assets = re.findall(r'(?:<script src|rel="stylesheet" href)="([^"]+)"', page.text)
    replies = [reply.raise_for_status() for reply in (page, *map(web.get, assets))]
    headers = sum(len(name) + len(value) + 4 for r in replies for name, value in r.headers.raw)
    return headers + sum(reply.num_bytes_downloaded for reply in replies)


def browse(
    paths: list[str], pause: float, seconds: float, web: httpx.Client, seed: int
) -> list[tuple[object, float]]:
    dice, seen, until = random.Random(seed), [], time.monotonic() + seconds
    while time.sleep(dice.uniform(0, 2 * pause)) or time.monotonic() < until:
        started = time.monotonic()
        try:
            outcome = web.get(dice.choice(paths)).status_code
        except httpx.HTTPError as error:
            outcome = type(error).__name__
        seen.append((outcome, time.monotonic() - started))
    return seen


def run(stack: ExitStack, server: sandbox.SandboxServer, options) -> bool:
    folder = stack.enter_context(harness.portal(criteo_url=server.url, postgres=options.postgres))
    from balances.models import Balance
    from finance_portal.runtime import processes
    from finance_portal.sync.services import request_refresh

    from . import data

    user = data.fill(data.USUAL)
    copy_to(server.world)
    port = processes.check_port("127.0.0.1", options.port)
    web_server = processes.web_command("127.0.0.1", port, processes=options.processes)
    for command in (web_server, processes.WORKER, processes.SCHEDULER):
        stack.callback(harness.Process(command, folder / "log").kill)
    address, paths = f"http://127.0.0.1:{port}", [case.ours for case in timing.cases()]
    users = [stack.enter_context(browser(address, f"user{n}")) for n in range(options.users)]
    wait_for(lambda: processes.is_listening("127.0.0.1", port))
    weight = max(first_load(users[0], path) for path in paths)

    refreshed = Balance.objects.exclude(spent_moved_at=None)
    request_refresh(actor=user)
    before = wait_for(refreshed.count)
    with ThreadPoolExecutor(2 * len(users)) as pool:
        pulses, visits = (
            pool.map(partial(browse, asked, pause, options.seconds), users, count())
            for asked, pause in ((["/pulse/"], SECONDS_BETWEEN_PULSES), (paths, options.pause))
        )
        seen, pulsed = ([each for visit in its for each in visit] for its in (visits, pulses))
    errors = Counter(outcome for outcome, _ in seen + pulsed if outcome != 200)
    logged = (folder / "log").read_text().count("Traceback")
    cuts = statistics.quantiles([took * 1000 for _, took in seen], n=20)
    print(f"{len(users)} users, {options.seconds:g} s: {len(seen)} pages, {len(pulsed)} pulses")
    print(f"  balances refreshed meanwhile: {refreshed.count() - before}")
    print(f"  errors: {errors.total()} {dict(errors)}; errors logged: {logged}")
    print(f"  median {cuts[9]:.0f} ms, 95th percentile {cuts[18]:.0f} ms")
    print(f"Heaviest first load: {weight / 1000:.1f} kB")
    return not errors and not logged and weight <= MOST_BYTES


def wait_for(condition):
    for _ in range(600):
        if found := condition():
            return found
        time.sleep(0.2)
    raise SystemExit("The portal did not start to work within two minutes.")


def main() -> None:
    parser = sizes.parser(__doc__)
    parser.add_argument("--users", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--pause", type=float, default=2, help="mean seconds between two pages")
    parser.add_argument("--processes", type=int, default=1, help="of the web server")
    parser.add_argument("--port", type=int, default=0)
    options = parser.parse_args()
    with sandbox.SandboxServer(sandbox.World()) as server, ExitStack() as stack:
        passed = run(stack, server, options)
    raise SystemExit(not passed)


if __name__ == "__main__":
    main()
