"""A bit of everything in one account, and a call that would succeed for each route."""

from decimal import Decimal
from functools import cache

from django.test import Client

from balances.alerts import watching
from tests.billing.support import row, store_report
from tests.support.actions import funds, make, mirrored, refresh, submit
from tests.support.rules import rule


def set_scene(shop, world, user):
    """Returns the parts of paths. From then on, a request for money waits for approval."""
    world.change_funds(shop.balance.id, Decimal(7))
    make(user, funds(shop.second, 3))
    refresh(full=True)
    watching.watch()
    month = mirrored(shop.balance).account.today().replace(day=1)
    store_report(month, row(shop.balance, "12"))
    rule(1)
    return {
        "account_id": shop.account.id,
        "balance_id": shop.balance.id,
        "campaign_id": shop.campaign.id,
        "month": f"{month:%Y-%m}",
        "reference": submit(user, funds(shop.balance, 5)).changes.get().reference,
    }


@cache
def operations():
    """The method and path of each, by its ID."""
    return {
        each["operationId"]: (method.upper(), path.removeprefix("/api/v1"))
        for path, methods in Client().get("/api/v1/openapi.json").json()["paths"].items()
        for method, each in methods.items()
    }


def bodies(shop):
    return {
        "move_funds": {"amount": "5", "memo": "x"},
        "transfer_funds": {"destination_id": shop.second.id, "amount": "5", "memo": "x"},
        "create_balance": {"name": "Mine", "deposited": "5", "start_date": "2027-01-01"},
        "edit_balance": {"memo": "x"},
        "map_campaigns": {"campaign_ids": [shop.unmapped.id]},
        "unmap_campaigns": {"campaign_ids": [shop.campaign.id]},
        "change_fees": {"demand_managed_rate": "0.33"},
    }
