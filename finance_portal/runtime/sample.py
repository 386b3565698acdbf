"""What the demo starts with. Apps add their part in `demo`, with `@step` or `@scene`."""

from bisect import insort
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path

import httpx
from django.conf import settings

from finance_portal.changes.models import ApprovalRule
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.registry import discover
from finance_portal.mail.models import Mail
from finance_portal.sandbox import Fault, World, load_world
from finance_portal.sandbox.control import PREFIX
from finance_portal.sync.services import refresh_now
from finance_portal.tokens import services as tokens
from finance_portal.tokens.models import Token
from finance_portal.tokens.selectors import digest
from finance_portal.users.models import Role, User
from finance_portal.users.services import add_user

PASSWORD = "sandbox-money"  # noqa: S105  It guards only a simulator on this machine.
TOKEN = f"{tokens.PREFIX}{PASSWORD}"
THRESHOLDS = {"USD": 10_000, "CAD": 15_000, "EUR": 10_000, "GBP": 8_000, "JPY": 1_500_000}

Step = Callable[[World], None]
Scene = Callable[[], None]

_steps: list[tuple[int, Step]] = []
_scenes: list[Scene] = []


def step(*, order: int) -> Callable[[Step], Step]:
    """The function runs after the first refresh, and gets a copy of the sandbox's world."""

    def register(function: Step) -> Step:
        insort(_steps, (order, function), key=lambda pair: pair[0])
        return function

    return register


def scene(function: Scene) -> Scene:
    """The function runs after the steps and outside their transaction, so it can call Criteo."""
    _scenes.append(function)
    return function


def arrange_fault(operation: str, fault: Fault, target_id: str) -> None:
    """Have the demo's sandbox spoil its next such call."""
    wanted = {"operation": operation, "fault": fault, "target_id": target_id}
    address = f"{settings.CRITEO_BASE_URL}{PREFIX}faults"
    httpx.post(address, json=wanted, trust_env=False).raise_for_status()


def state_file() -> Path:
    return Path(settings.PORTAL_DATA_DIR, "sandbox.json")


def load() -> None:
    """Fill an empty demo. One that has its users is left as it is."""
    if User.objects.exists():
        return
    if problem := refresh_now().problems.first():
        raise PortalError(f"The first refresh failed. {problem}")
    discover("demo")
    world = load_world(state_file())
    with writing():
        for role in Role:
            add_user(name=role.value, role=role, email=f"{role}@example.com", password=PASSWORD)
        ApprovalRule.objects.bulk_create(
            ApprovalRule(
                currency=currency, threshold=Decimal(threshold) * times, approvers=approvers
            )
            for currency, threshold in THRESHOLDS.items()
            for times, approvers in ((1, 1), (10, 2))
        )
        for _, function in _steps:
            function(world)
    for play in _scenes:
        play()
    # The demo prints its mail, and that of its past would bury the address and the passwords.
    Mail.objects.all().delete()


def provide_token() -> None:
    """At every start, so that the token that the demo prints works, even if it was revoked."""
    if user := User.objects.filter(username=Role.OPERATOR).first():
        values = {"user": user, "name": "Demo", "ending": TOKEN[-4:], "revoked_at": None}
        Token.objects.update_or_create(values, digest=digest(TOKEN))
