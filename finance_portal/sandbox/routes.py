"""Each operation's address, scope and handler, as in the OpenAPI document."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from http import HTTPStatus

from .applications import Scope
from .call import Call
from .handlers import accounts, balances, billing, campaigns, fees
from .problems import BareRefusal
from .records import Operation as Op
from .wire import Reply


@dataclass(frozen=True, slots=True)
class Route:
    operation: Op
    method: str
    pattern: re.Pattern[str]
    scope: Scope | None
    handler: Callable[[Call], Reply]


def _route(operation: Op, line: str, scope: Scope | None, handle: Callable[[Call], Reply]) -> Route:
    method, template = line.split()
    path = re.sub(r"\{(\w+)\}", r"(?P<\1>[^/]+)", template)
    pattern = re.compile(r"/(?P<version>\d{4}-\d\d)/retail-media" + path)
    return Route(operation, method, pattern, scope, handle)


_ACCOUNT = "/accounts/{account}"
_BALANCE = "/balances/{balance}"
_CHILDREN = f"/account-management{_ACCOUNT}/private-market-child-accounts"
_OWN_BALANCE = _ACCOUNT + _BALANCE
_REPORTS = "/billing/partner-report"
_REPORT = _REPORTS + "/{report}"
_MAPPED = f"{_BALANCE}/campaigns"

ROUTES = [
    _route(Op.ME, "GET /me", None, accounts.me),
    _route(Op.ACCOUNTS, "GET /accounts", Scope.ACCOUNTS_READ, accounts.list_accounts),
    _route(Op.CHILD_ACCOUNTS, f"GET {_CHILDREN}", Scope.ACCOUNTS_READ, accounts.list_children),
    _route(Op.FEE_SEARCH, "POST /accounts/fees/search", Scope.ACCOUNTS_READ, fees.search),
    _route(Op.FEE_UPDATE, "POST /accounts/fees/update", Scope.ACCOUNTS_MANAGE, fees.update),
    _route(Op.BALANCES, f"GET {_ACCOUNT}/balances", Scope.BALANCE_READ, balances.list_balances),
    _route(Op.BALANCE, f"GET {_BALANCE}", Scope.BALANCE_READ, balances.read),
    _route(Op.BALANCE, f"GET {_OWN_BALANCE}", Scope.BALANCE_READ, balances.read),
    _route(Op.HISTORY, f"GET {_BALANCE}/history", Scope.BALANCE_READ, balances.history),
    _route(Op.CREATE_BALANCE, f"POST {_ACCOUNT}/balances", Scope.BALANCE_MANAGE, balances.create),
    _route(Op.MODIFY_BALANCE, f"PATCH {_OWN_BALANCE}", Scope.BALANCE_MANAGE, balances.modify),
    _route(
        Op.ADD_FUNDS, f"POST {_OWN_BALANCE}/add-funds", Scope.BALANCE_MANAGE, balances.add_funds
    ),
    _route(
        Op.CAMPAIGNS, f"GET {_ACCOUNT}/campaigns", Scope.CAMPAIGN_READ, campaigns.list_campaigns
    ),
    _route(Op.BALANCE_CAMPAIGNS, f"GET {_MAPPED}", Scope.BALANCE_READ, campaigns.list_mapped),
    _route(Op.APPEND_CAMPAIGNS, f"POST {_MAPPED}/append", Scope.CAMPAIGN_MANAGE, campaigns.append),
    _route(Op.DELETE_CAMPAIGNS, f"POST {_MAPPED}/delete", Scope.CAMPAIGN_MANAGE, campaigns.delete),
    _route(Op.CREATE_REPORT, f"POST {_REPORTS}", Scope.BILLING_READ, billing.create),
    _route(Op.REPORT_STATUS, f"GET {_REPORT}/status", Scope.BILLING_READ, billing.status),
    _route(Op.REPORT_OUTPUT, f"GET {_REPORT}/output", Scope.BILLING_READ, billing.output),
]


def resolve(method: str, path: str) -> tuple[Route, dict[str, str]]:
    """The route for a request, and the values in its path."""
    status = HTTPStatus.NOT_FOUND
    for route in ROUTES:
        if match := route.pattern.fullmatch(path):
            if route.method == method:
                return route, match.groupdict()
            status = HTTPStatus.METHOD_NOT_ALLOWED
    raise BareRefusal(status)
