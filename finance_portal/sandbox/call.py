"""One authenticated API call, as a handler sees it."""

import re
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import TypeVar

from . import problems
from .applications import Application
from .billing.desk import Desk
from .options import Options, Spelling
from .records import Account, Balance, Operation
from .schemas import Attributes
from .wire import Request
from .world import World

A = TypeVar("A", bound=Attributes)

INT32_MAX = 2**31 - 1
_LAST_LEGACY_VERSION = "2026-01"


@dataclass(frozen=True, slots=True, kw_only=True)
class Call:
    request: Request
    params: dict[str, str]  # From the path: version, and perhaps account and balance.
    application: Application
    user: str
    world: World
    options: Options
    operation: Operation | None = None
    desk: Desk = field(default_factory=dict)

    @property
    def version(self) -> str:
        return self.params["version"]

    @property
    def spelling(self) -> Spelling:
        return "legacy" if self.version <= _LAST_LEGACY_VERSION else self.options.spelling

    def targets(self) -> list[str]:
        """The IDs of the accounts and the balance that the call names."""
        ids = [self.params[name] for name in ("account", "balance") if name in self.params]
        match self.request.json:
            case {"data": {"attributes": {"accountIds": list(account_ids)}}}:
                ids += account_ids
        return ids

    def attributes(self, schema: type[A]) -> A:
        media_type = self.request.headers.get("content-type", "").partition(";")[0]
        if media_type.strip().lower() != "application/json":
            raise problems.BareRefusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
        return schema.from_body(self.request.json)

    def integer(self, name: str, *, default: int, least: int, most: int = INT32_MAX) -> int:
        text = self.request.query.get(name, [str(default)])[-1]
        if not (re.fullmatch(r"[0-9]{1,10}", text) and least <= int(text) <= most):
            raise problems.invalid_model(f"{name} must be a whole number from {least} to {most}.")
        return int(text)

    def may_see(self, account_id: str) -> bool:
        account = self.world.accounts.get(account_id)
        forbidden = account_id in self.options.forbidden_accounts
        return account is not None and account.consented and not forbidden

    def account(self, account_id: str | None = None) -> Account:
        """The given account or the path's. Criteo answers an unknown ID like a forbidden one."""
        if account_id is None:
            account_id = self.params["account"]
        if not self.may_see(account_id):
            raise problems.forbidden()
        return self.world.accounts[account_id]

    def status(self, balance: Balance) -> str:
        status, left = self.world.status(balance), balance.remaining
        spent_enough = left is not None and left <= self.options.ends_with_left
        return "ended" if status == "active" and spent_enough else status

    def balance(self) -> Balance:
        """The path's balance, which must be listed under the path's account if there is one."""
        balance = self.world.balances.get(self.params["balance"])
        if balance is not None:
            for holder in self.world.holders(balance):
                if self.may_see(holder) and self.params.get("account", holder) == holder:
                    return balance
        elif self.options.unknown_balance_status == 404:
            raise problems.BareRefusal(HTTPStatus.NOT_FOUND)
        raise problems.forbidden()
