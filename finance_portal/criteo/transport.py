"""Makes one call: budget, token, request, and the retries that are safe."""

import random
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import IO, Any

import httpx
import simplejson

from . import errors
from .budget import Budget, Share
from .network import unreachable
from .replies import Reply
from .tokens import Tokens

# A write that waited longer would act on a stale look at its target.
WRITE_PATIENCE = 2
_LONGEST_COMPLAINT = 64 * 1024
_NEVER_CONNECTED = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout, httpx.ProxyError)


@dataclass(frozen=True)
class Line:
    """One application's way to Criteo. It lasts as long as the process and is thread-safe."""

    http: httpx.Client
    tokens: Tokens
    budget: Budget
    follows_announced_limit: bool = False
    # Calls about reports have a lower limit of their own, and count towards the other too.
    report_budget: Budget | None = None


@dataclass(frozen=True)
class Pace:
    """How long a caller can afford to wait."""

    background: bool
    patience: float
    read_attempts: int
    first_backoff: float = 0.5
    # Called before each call and every second of waiting for one. It may raise to give up.
    while_waiting: Callable[[], None] = lambda: None


@dataclass(frozen=True)
class Download:
    """Where a reply's body goes instead of into memory. It is cut off just past `most_bytes`."""

    file: IO[bytes]
    most_bytes: int


@dataclass(frozen=True)
class Call:
    method: str
    path: str
    permission: str
    query: Mapping[str, str | int] | None = None
    body: Mapping[str, Any] | None = None
    # What else a 403 to this call can mean.
    hint: str = ""
    is_about_a_report: bool = False
    download: Download | None = None


class Transport:
    """Serves one piece of work in one thread, and counts its calls."""

    def __init__(
        self, *, version: str, pace: Pace, observe: Callable[[Reply], None], read_only: bool = False
    ) -> None:
        self._read_only = read_only
        self._prefix = f"/{version}/retail-media"
        self._pace = pace
        self._observe = observe
        self.read_share = Share.BACKGROUND if pace.background else Share.PEOPLE
        self.calls = 0
        self.trace_id = ""

    def read(self, line: Line, call: Call) -> Reply:
        for attempt in range(self._pace.read_attempts - 1):
            try:
                return self._call(line, call, self.read_share, self._pace.patience)
            except errors.RateLimited as error:
                wait = error.retry_at - time.time()
                if error.status is None or wait > self._pace.patience:
                    raise
                self._sleep(wait)
            except (errors.Unreachable, errors.Unclear):
                self._sleep(self._pace.first_backoff * 2**attempt * random.uniform(0.5, 1))
        return self._call(line, call, self.read_share, self._pace.patience)

    def write(self, line: Line, call: Call) -> Reply:
        """Runs at most once: only a 401, which Criteo gives before acting, is tried again."""
        if self._read_only:
            raise errors.ReadOnly("The portal is read-only, so it changes nothing at Criteo.")
        share = Share.OVERDRAWN if self._pace.background else Share.PEOPLE
        return self._call(line, call, share, min(self._pace.patience, WRITE_PATIENCE))

    def _sleep(self, seconds: float) -> None:
        until = time.monotonic() + seconds
        while (left := until - time.monotonic()) > 0:
            self._pace.while_waiting()
            time.sleep(min(left, 1))

    def _call(self, line: Line, call: Call, share: Share, patience: float) -> Reply:
        token, own_budget = None, line.report_budget if call.is_about_a_report else None
        for _ in range(2):
            if own_budget:
                own_budget.spend(Share.PEOPLE, patience=patience, tick=self._pace.while_waiting)
            line.budget.spend(share, patience=patience, tick=self._pace.while_waiting)
            token = line.tokens.get(rejected=token)
            reply = self._exchange(line, call, token)
            if reply.status != 401:
                break
        error = reply.error(permission=call.permission)
        if isinstance(error, errors.RateLimited):
            (own_budget or line.budget).pause(until=error.retry_at)
        if isinstance(error, errors.Forbidden) and call.hint:
            error.args = (f"{error} {call.hint}",)
        if error:
            raise error
        return reply

    def _exchange(self, line: Line, call: Call, token: str) -> Reply:
        headers = {"Authorization": f"Bearer {token}", "Accept": "application/json"}
        if call.download:
            headers["Accept"] = "application/csv, */*;q=0.5"
        content = None
        if call.body is not None:
            # The standard library cannot write a Decimal as a number without a float between.
            content = simplejson.dumps(call.body, use_decimal=True)
            headers["Content-Type"] = "application/json"
        self.calls += 1
        try:
            with line.http.stream(
                call.method,
                self._prefix + call.path,
                params=call.query,
                content=content,
                headers=headers,
            ) as response:
                reply = self._receive(response, call.download)
        except _NEVER_CONNECTED as error:
            raise unreachable("Criteo", error) from error
        except httpx.TimeoutException as error:
            raise errors.NoReply("Criteo did not answer in time.") from error
        except httpx.HTTPError as error:
            raise errors.NoReply("The connection to Criteo broke before it answered.") from error
        self.trace_id = reply.trace_id
        follows = line.follows_announced_limit and not call.is_about_a_report
        if follows and (limit := reply.number_header("x-ratelimit-limit")):
            line.budget.follow(limit)
        self._observe(reply)
        return reply

    def _receive(self, response: httpx.Response, download: Download | None) -> Reply:
        if download is None or not response.is_success:
            response.read()
            return Reply.read(response)
        file = download.file
        file.seek(0)
        file.truncate()
        for block in response.iter_bytes():
            self._pace.while_waiting()
            file.write(block)
            if file.tell() > download.most_bytes:
                break
        file.seek(0)
        return Reply.of_file(response, file.read(_LONGEST_COMPLAINT))
