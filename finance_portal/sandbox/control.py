"""Routes under /_sandbox/, to steer a running sandbox from outside its process."""

from collections.abc import Callable
from dataclasses import asdict, fields

from pydantic import BaseModel, NonNegativeInt, TypeAdapter, ValidationError

from .faults import Fault
from .options import Options
from .records import LedgerEntry, Operation
from .simulator import Simulator
from .wire import Json, Reply, Request

PREFIX = "/_sandbox/"

_OPTIONS = TypeAdapter(Options)
_LEDGER = TypeAdapter(list[LedgerEntry])
_OBJECT = TypeAdapter(Json)


class _NewFault(BaseModel, extra="forbid"):
    operation: Operation
    fault: Fault
    times: NonNegativeInt | None = 1
    after: NonNegativeInt = 0
    target_id: str | None = None


class _RandomFaults(BaseModel, extra="forbid"):
    share: float
    seed: int = 0
    faults: list[Fault] | None = None
    operations: list[Operation] | None = None


def respond(simulator: Simulator, request: Request) -> Reply:
    action = _ACTIONS.get((request.method, request.path.removeprefix(PREFIX)))
    if action is None:
        known = [f"{method} {PREFIX}{name}" for method, name in _ACTIONS]
        return Reply(404, {"error": "There is no such route.", "routes": known})
    try:
        return Reply(200, action(simulator, request) or {"status": "ok"})
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"])) or "body"
        return Reply(400, {"error": f"{where}: {first['msg']}"})
    except ValueError as error:
        return Reply(400, {"error": str(error)})


def _ledger(simulator: Simulator, request: Request) -> Json:
    with simulator.world.lock:
        return {"ledger": _LEDGER.dump_python(simulator.world.ledger, mode="json")}


def _options(simulator: Simulator, request: Request) -> Json:
    return {"options": _OPTIONS.dump_python(simulator.options, mode="json")}


def _set_options(simulator: Simulator, request: Request) -> Json:
    changes = _OBJECT.validate_json(request.content)
    if unknown := changes.keys() - {field.name for field in fields(Options)}:
        raise ValueError(f"Unknown options: {', '.join(sorted(unknown))}")
    checked = _OPTIONS.validate_python(asdict(simulator.options) | changes)
    for name in changes:
        setattr(simulator.options, name, getattr(checked, name))
    return _options(simulator, request)


def _add_fault(simulator: Simulator, request: Request) -> None:
    simulator.faults.add(**dict(_NewFault.model_validate_json(request.content)))


def _randomize(simulator: Simulator, request: Request) -> None:
    simulator.faults.randomize(**dict(_RandomFaults.model_validate_json(request.content)))


_ACTIONS: dict[tuple[str, str], Callable[[Simulator, Request], Json | None]] = {
    ("GET", "health"): lambda simulator, request: None,
    ("GET", "ledger"): _ledger,
    ("GET", "options"): _options,
    ("POST", "options"): _set_options,
    ("POST", "awkward"): lambda simulator, request: simulator.options.make_awkward(),
    ("POST", "faults"): _add_fault,
    ("POST", "faults/random"): _randomize,
    ("DELETE", "faults"): lambda simulator, request: simulator.faults.clear(),
    ("POST", "release-late"): lambda simulator, request: simulator.faults.release_late(),
    ("POST", "expire-tokens"): lambda simulator, request: simulator.expire_tokens(),
    ("POST", "withdraw-consent"): lambda simulator, request: simulator.withdraw_consent(),
}
