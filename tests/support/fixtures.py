import os
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
import time_machine
from django.test import Client

from finance_portal import sandbox as simulator
from finance_portal.connection import clients
from finance_portal.core.redis import redis
from finance_portal.runtime.embedded import embedded_redis
from finance_portal.users.models import User

from . import contract, scenes
from .actions import PASSWORD, refresh
from .database import empty_database

__all__ = [
    "_redis",
    "_sandbox_server",
    "admin",
    "approver",
    "awkward",
    "clock",
    "db",
    "make_user",
    "operator",
    "sandbox",
    "shop",
    "signed_in",
    "viewer",
    "world",
]


@pytest.fixture(scope="session")
def _redis():
    with embedded_redis():
        yield redis()


@pytest.fixture
def db(django_db_setup, django_db_blocker, _redis):
    """Replaces pytest-django's, whose rollback would hide what is committed when."""
    with django_db_blocker.unblock():
        yield
        empty_database()
    _redis.delete("celery")


@pytest.fixture(scope="session")
def _sandbox_server():
    with simulator.SandboxServer(simulator.World()) as server:
        yield server


@pytest.fixture
def awkward():
    """Whether the sandbox has all its awkward options on. A module may override this."""
    return bool(os.environ.get("TEST_AWKWARD"))


@pytest.fixture
def sandbox(_sandbox_server, _redis, db, settings, awkward):
    """An empty sandbox that the portal is connected to. Every request is checked afterwards."""
    connect_to(_sandbox_server, settings)
    if awkward:
        _sandbox_server.options.make_awkward()
        add_accounts_application(settings)
    yield _sandbox_server
    if contract.document():
        for request in _sandbox_server.requests:
            contract.check_request(request)


def connect_to(server, settings):
    server.reset(simulator.World())
    server.options.calls_per_minute = None
    settings.CRITEO_BASE_URL = server.url
    settings.CRITEO_CLIENT_ID = simulator.CLIENT_ID
    settings.CRITEO_CLIENT_SECRET = simulator.CLIENT_SECRET
    clients.line_for.cache_clear()
    for application in server.applications.values():
        for secret in ((), (application.secret,)):
            name = clients.redis_name(application.client_id, *secret)
            if keys := redis().keys(f"*{name}*"):
                redis().delete(*keys)


def add_accounts_application(settings):
    settings.CRITEO_ACCOUNTS_CLIENT_ID = simulator.ACCOUNTS_CLIENT_ID
    settings.CRITEO_ACCOUNTS_CLIENT_SECRET = simulator.ACCOUNTS_CLIENT_SECRET


@pytest.fixture
def world(sandbox):
    return sandbox.world


@dataclass
class Shop:
    """The sandbox's own records, so that assertions on them are about Criteo's side."""

    retailer: simulator.Account
    account: simulator.Account
    other_account: simulator.Account
    balance: simulator.Balance
    second: simulator.Balance
    uncapped: simulator.Balance
    criteo_billed: simulator.Balance
    budget: simulator.Balance
    other_balance: simulator.Balance
    campaign: simulator.Campaign
    unmapped: simulator.Campaign
    budget_campaign: simulator.Campaign


def build_shop(world):
    retailer = world.add_account(name="Harbour Stores", type="supply")
    account = world.add_account(id="90071992547409931", name="Alder Foods", parent_id=retailer.id)
    other = world.add_account(
        name="Zelkova Tea", currency="JPY", time_zone="Asia/Tokyo", parent_id=retailer.id
    )

    def balance(name, deposited, **more):
        amount = None if deposited is None else Decimal(deposited)
        return world.add_balance(**{"account_id": account.id} | more, name=name, deposited=amount)

    main = balance(
        "Spring", "1000", id="18446744073709551617", spent=Decimal("250.25"), po_number="PO-1"
    )
    return Shop(
        retailer,
        account,
        other,
        main,
        balance("Summer", "500"),
        balance("Always on", None, spent=Decimal(70)),
        balance("Managed", "300", billing="billByCriteo"),
        balance("Co-op budget", "200", retailer_id="77"),
        balance("Matcha launch", "90000", account_id=other.id),
        world.add_campaign(account_id=account.id, name="Oat bars", balance_ids=[main.id]),
        world.add_campaign(account_id=account.id, name="Granola"),
        world.add_campaign(
            account_id=account.id, name="Endcap", retailer_id="77", status="inactive"
        ),
    )


def mirror_shop(world):
    built = build_shop(world)
    refresh(full=True)
    return built


@pytest.fixture
def shop(sandbox):
    """A small retailer, already mirrored with all its history."""
    return scenes.set_up(sandbox, mirror_shop)


@pytest.fixture
def make_user(db):
    def make(name, role="operator", **fields):
        user = User(username=name, role=role, **{"email": f"{name}@example.com"} | fields)
        user.set_password(PASSWORD)
        user.save()
        return user

    return make


@pytest.fixture
def viewer(make_user):
    return make_user("vera", "viewer")


@pytest.fixture
def operator(make_user):
    return make_user("otto", "operator")


@pytest.fixture
def approver(make_user):
    return make_user("april", "approver")


@pytest.fixture
def admin(make_user):
    return make_user("adam", "admin")


@pytest.fixture
def signed_in(db):
    def sign_in(user, **options):
        client = Client(**options)
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def clock():
    """`clock(minutes=5)` moves the portal and the sandbox forward; time goes on ticking."""
    with time_machine.travel(datetime.now(UTC)) as traveller:
        yield lambda **duration: traveller.shift(timedelta(**duration))
