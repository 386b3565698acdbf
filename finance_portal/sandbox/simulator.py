"""The road of a call: token, rate limit, scope, fault, handler. A reply of None drops the line."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from functools import partial
from typing import Any

from . import garbling, problems, rivals, routes
from .applications import ACCOUNTS_CLIENT_ID, CONSENT_CLIENT_ID, Application, Scope
from .billing.desk import Desk
from .call import Call
from .faults import Fault, Faults
from .oauth import Authority
from .options import Options
from .problems import Refusal
from .ratelimit import Allowance, RateLimiter
from .records import Operation
from .routes import Route
from .wire import Reply, Request
from .world import World

LOG_SIZE = 20_000
_CALLS_PER_CONSENTING_ACCOUNT = 10

_REFUSALS = {
    Fault.ERROR_500: problems.server_error,
    Fault.FORBIDDEN: problems.forbidden,
    Fault.GONE: problems.gone,
}
_RIVALS = {
    Fault.RIVAL: rivals.change_target,
    Fault.RIVAL_SAME_AMOUNT: rivals.do_the_same,
    Fault.RIVAL_SAME_AMOUNT_APPLIED: rivals.do_the_same,
}


@dataclass(slots=True, kw_only=True)
class LoggedRequest:
    method: str
    path: str
    query: dict[str, list[str]]
    body: Any
    at: datetime
    operation: str | None = None  # None for an address that the API does not have.
    client_id: str | None = None
    status: int | None = None  # None until there is a reply, and for good if there is none.
    fault: Fault | None = None


class Simulator:
    """Criteo's API over a world. `on_write` runs after each write, before anyone can see it."""

    def __init__(self, world: World, *, on_write: Callable[[World], None] | None = None) -> None:
        self.faults = Faults()
        self.requests: list[LoggedRequest] = []
        self._log_lock = threading.Lock()
        self._on_write = on_write
        self.reset(world)

    def reset(self, world: World) -> None:
        """Start afresh on another world."""
        self.faults.clear()
        self.faults.discard_late()
        self.requests.clear()
        self.world = world
        self.options = Options()
        self.authority = Authority()
        self.desk: Desk = {}
        self._limiter = RateLimiter()

    @property
    def applications(self) -> dict[str, Application]:
        return self.authority.applications

    @property
    def token_requests(self) -> int:
        return self.authority.token_requests

    def expire_tokens(self) -> None:
        """End every access token. Refresh tokens stay good."""
        self.authority.expire_tokens()

    def withdraw_consent(self, client_id: str = CONSENT_CLIENT_ID) -> None:
        """Answer the application's calls with 403, and void its refresh tokens."""
        self.authority.withdraw_consent(client_id)

    def answer_token(self, request: Request) -> Reply | None:
        self.authority.count_token_request()
        fault = self.faults.draw(Operation.TOKEN, ())
        grant = partial(self.authority.grant, request.form, self.options)
        return self._run(Operation.TOKEN, request, fault, grant)

    def answer_api(self, request: Request) -> Reply | None:
        entry = self._log(request)
        allowance = Allowance.untouched(self.options.calls_per_minute)
        reply: Reply | None
        try:
            route, params = routes.resolve(request.method, request.path)
            entry.operation = route.operation.value
            application = self.authority.authenticate(request)
            entry.client_id = application.client_id
            allowance = self._admit(application, route)
            if not allowance.granted:
                raise problems.rate_limited()
            self._authorize(application, route)
            call = Call(
                request=request,
                params=params,
                application=application,
                user=application.name,
                world=self.world,
                options=self.options,
                operation=route.operation,
                desk=self.desk,
            )
            entry.fault = self.faults.draw(route.operation, call.targets())
            act = partial(self._act, route, call, entry.fault)
            reply = self._run(route.operation, request, entry.fault, act)
        except Refusal as refusal:
            reply = refusal.reply()
        if self.options.latency:
            time.sleep(self.options.latency)
        if reply is None:
            return None
        entry.status = int(reply.status)
        if self.options.deprecated:
            _announce_sunset(reply, self.options.sunset_days)
        if self.options.deprecated_field:
            _warn(reply, "deprecated-field", "The field onBehalfCompanyName will be removed.")
        if reply.status != 429 and not self.options.limit_headers_always:
            return reply
        return replace(reply, headers=allowance.headers() | reply.headers)

    def _authorize(self, application: Application, route: Route) -> None:
        self.authority.authorize(application, route.scope)
        for_accounts = route.scope in (Scope.ACCOUNTS_READ, Scope.ACCOUNTS_MANAGE)
        reserved = for_accounts and self.options.only_accounts_application_lists
        if reserved and application.client_id != ACCOUNTS_CLIENT_ID:
            raise problems.forbidden()

    def _log(self, request: Request) -> LoggedRequest:
        entry = LoggedRequest(
            method=request.method,
            path=request.path,
            query=request.query,
            body=request.json,
            at=datetime.now(UTC),
        )
        with self._log_lock:
            self.requests.append(entry)
            del self.requests[:-LOG_SIZE]
        return entry

    def _admit(self, application: Application, route: Route) -> Allowance:
        limit = self.options.calls_per_minute
        if limit is not None and route.scope is Scope.BILLING_READ:
            name, most = f"{application.client_id} reports", self.options.report_calls_per_minute
            if not (
                reports := self._limiter.admit(name, most, self.options.window_seconds)
            ).granted:
                return reports
        if limit is not None and application.grant == "authorization_code":
            with self.world.lock:
                consenting = sum(account.consented for account in self.world.accounts.values())
            limit = _CALLS_PER_CONSENTING_ACCOUNT * max(1, consenting)
        return self._limiter.admit(application.client_id, limit, self.options.window_seconds)

    def _run(
        self, operation: Operation, request: Request, fault: Fault | None, act: Callable[[], Reply]
    ) -> Reply | None:
        """Let a call take effect, or not, as its fault demands."""
        self.faults.run_hooks(operation, "before")
        if fault is Fault.APPLIED_LATE:
            self.faults.hold_back(act, self.options.late_seconds)
        if fault in (Fault.TIMEOUT, Fault.APPLIED_LATE):
            request.hang(self.options.hang_seconds)
            return None
        if fault is not None and (refused := self._refuse(request, fault)):
            return refused
        reply = act()
        self.faults.run_hooks(operation, "after")
        if fault in (Fault.REPLY_LOST, Fault.RIVAL_SAME_AMOUNT, Fault.RIVAL_SAME_AMOUNT_APPLIED):
            return None
        if fault is Fault.APPLIED_THEN_500:
            return problems.server_error().reply()
        return garbling.garble(reply, fault)

    def _refuse(self, request: Request, fault: Fault) -> Reply | None:
        """The reply of a fault that answers in the call's stead, if this is one."""
        match fault:
            case Fault.ERRORS_IN_200:
                return garbling.errors_only()
            case Fault.TOKEN_EXPIRED:
                self.authority.expire_token_of(request)
                return problems.token_expired().reply()
            case Fault.RATE_LIMITED:
                reset = str(int(time.time()) + 1)
                headers = {"x-ratelimit-remaining": "0", "x-ratelimit-reset": reset}
                return replace(problems.rate_limited().reply(), headers=headers)
            case _:
                return _REFUSALS[fault]().reply() if fault in _REFUSALS else None

    def _act(self, route: Route, call: Call, fault: Fault | None) -> Reply:
        with self._transaction(call.world):
            if fault is not None and fault in _RIVALS:
                _RIVALS[fault](route, call)
            if fault is Fault.RIVAL_SAME_AMOUNT:
                return problems.server_error().reply()
            try:
                with call.world.acting(by_api=True):
                    return route.handler(call)
            except Refusal as refusal:
                return refusal.reply()

    @contextmanager
    def _transaction(self, world: World) -> Iterator[None]:
        with world.lock:
            writes = len(world.ledger)
            yield
            if self._on_write and len(world.ledger) != writes:
                self._on_write(world)


def _announce_sunset(reply: Reply, days: int) -> None:
    today = datetime.now(UTC).replace(hour=0, minute=0, second=0, microsecond=0)
    sunset = today + timedelta(days=days)
    reply.headers["deprecation"] = f"@{today.timestamp():.0f}"
    reply.headers["sunset"] = format_datetime(sunset, usegmt=True)
    _warn(reply, "endpoint-deprecated", f"This version of the API is retired on {sunset:%Y-%m-%d}.")


def _warn(reply: Reply, code: str, detail: str) -> None:
    if isinstance(reply.body, dict) and "warnings" in reply.body:
        reply.body["warnings"].append(problems.problem("deprecation", code, "Deprecated", detail))
