"""A colleague in Criteo's UI who gets to the target of a call just before the call does."""

import secrets
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from . import schemas
from .call import Call
from .problems import Refusal
from .records import Account, Operation
from .routes import Route
from .world import FeeFields

RIVAL_USER = "r.ival"
_EXTRA_FUNDS = Decimal(137)
_RATE_STEP = Decimal("0.01")


def change_target(route: Route, call: Call) -> None:
    """Make a change of the rival's own, unlike the one that the call asks for."""
    world = call.world
    with suppress(Refusal):
        if route.operation is Operation.ADD_FUNDS:
            amount = abs(call.attributes(schemas.AddFunds).delta_amount) + _EXTRA_FUNDS
            world.change_funds(call.balance().id, amount, user=RIVAL_USER)
        elif route.operation is Operation.CREATE_BALANCE:
            balance = world.add_balance(
                account_id=call.account().id,
                name=f"Opened by a colleague {secrets.token_hex(3)}",
                deposited=_EXTRA_FUNDS,
                created_at=world.now(),
                user=RIVAL_USER,
            )
            world.record_creation(balance)
        elif route.operation is Operation.FEE_UPDATE:
            account = call.account(call.attributes(schemas.FeeUpdate).account_ids[0])
            world.set_fees(account.id, user=RIVAL_USER, **_other_rates(account))
        elif "balance" in call.params:
            world.edit_balance(call.balance().id, user=RIVAL_USER, memo="Checked by a colleague")


def do_the_same(route: Route, call: Call) -> None:
    """Make the very change that the call asks for. Funds move without the caller's memo."""
    with suppress(Refusal):
        if route.operation is Operation.ADD_FUNDS:
            amount = call.attributes(schemas.AddFunds).delta_amount
            call.world.change_funds(call.balance().id, amount, user=RIVAL_USER)
        else:
            route.handler(replace(call, user=RIVAL_USER))


def _other_rates(account: Account) -> FeeFields:
    def other(rate: Decimal | None) -> Decimal | None:
        return None if rate is None else (rate + _RATE_STEP) % 1

    return {
        "demand_managed_rate": other(account.demand_managed_rate),
        "managed_service_rate": other(account.managed_service_rate),
    }
