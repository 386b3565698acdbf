"""The soak's client of the API: it sends each order thrice at once, and retries any error."""

import random
import sys
import time
import uuid
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path

import httpx

from . import harness

HOST = "127.0.0.1"
WEB_PROCESSES = 2
COPIES = 3
LANES = 12
PATIENCE_SECONDS = 600
MOST_KILLS = 100
# The control's orders take a new key for every call, so the soak must find them doubled.
CONTROL, CONTROL_ORDERS = "Careless-", 5


@dataclass
class Run:
    # By the order's memo.
    references: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    answers: int = 0
    failed_calls: int = 0
    kills: int = 0
    control_doubled: int = 0

    def faults(self, applied: Counter[str], changes: list) -> dict[str, int]:
        """`applied` is by order, since a second change for an order has a reference of its own."""
        doubled = [memo for memo, times in applied.items() if times > 1]
        self.control_doubled = sum(memo.startswith(CONTROL) for memo in doubled)
        recorded = defaultdict(set)
        for change in changes:
            recorded[change.params["memo"]].add(change.reference)
        return {
            "orders doubled": len(doubled) - self.control_doubled,
            "orders not answered with their one change": sum(
                len(told) != 1 or told != recorded[memo]
                for memo, told in self.references.items()
                if not memo.startswith(CONTROL)
            ),
            "controls missed": int(not self.control_doubled),
        }

    def __str__(self) -> str:
        return (
            f"{self.answers} answers, {self.failed_calls} calls failed and were retried, "
            f"{self.kills} web processes killed; with a new key for each call, "
            f"{self.control_doubled} of {CONTROL_ORDERS} orders were doubled"
        )


def request(orders: list, dice: random.Random, log: Path) -> Run:
    from finance_portal.runtime.processes import check_port, web_command

    ports = [check_port(HOST, 0) for _ in range(WEB_PROCESSES)]
    named = {f"Order-{number}": order for number, order in enumerate(orders)}
    named |= {f"{CONTROL}{number}": orders[-1 - number] for number in range(CONTROL_ORDERS)}
    run, between_kills = Run(), COPIES * max(len(orders) // MOST_KILLS, 15)
    with ExitStack() as stack:
        servers = [harness.Process(web_command(HOST, port), log) for port in ports]
        for server in servers:
            stack.callback(server.kill)
        headers = {"Authorization": f"Bearer {_token()}"}
        http = stack.enter_context(httpx.Client(headers=headers, timeout=30, trust_env=False))
        pool = stack.enter_context(ThreadPoolExecutor(LANES))
        stack.callback(pool.shutdown, cancel_futures=True)
        calls = {
            pool.submit(_until_answered, http, ports, memo, *order): memo
            for memo, order in named.items()
            for _ in range(COPIES)
        }
        for call in as_completed(calls):
            reference, failures = call.result()
            run.references[calls[call]].add(reference)
            run.answers += 1
            run.failed_calls += failures
            if run.answers % between_kills == 0:
                print(f"{run.answers} of {len(calls)} calls answered", file=sys.stderr)
                victim = dice.choice(servers)
                victim.kill()
                victim.start()
                run.kills += 1
    return run


def _token() -> str:
    from finance_portal.tokens import services
    from finance_portal.users.models import Role, User

    secret, blank = services.draw(name="Soak")
    user = User.objects.create(username="soak", role=Role.OPERATOR)
    services.add_on_the_server(user=user, blank=blank)
    return secret


def _until_answered(
    http: httpx.Client, ports: list[int], memo: str, balance, amount: int
) -> tuple[str, int]:
    """The change's reference, and how many calls failed before it came."""
    deadline, failures = time.monotonic() + PATIENCE_SECONDS, 0
    while time.monotonic() < deadline:
        with suppress(httpx.HTTPError):
            reply = http.post(
                f"http://{HOST}:{random.choice(ports)}/api/v1/balances/{balance.id}/funds",
                json={"amount": str(amount), "memo": memo},
                headers={"Idempotency-Key": uuid.uuid4().hex if CONTROL in memo else memo},
            )
            return reply.raise_for_status().json()["reference"], failures
        failures += 1
        time.sleep(0.5)
    raise SystemExit(f"{memo} got no answer in {PATIENCE_SECONDS} s.")
