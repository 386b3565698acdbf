"""Faults that let a call run and then spoil its successful reply."""

from collections.abc import Callable
from dataclasses import replace

from . import problems
from .faults import Fault
from .wire import Json, Reply

_NEW_VALUES = {
    "status": "underReview",
    "spendType": "inStore",
    "privateMarketBillingType": "billByAgency",
    "changeType": "balanceTransferred",
    "type": "marketplace",
    "subtype": "distributor",
}


def garble(reply: Reply, fault: Fault | None) -> Reply:
    if fault is None or fault not in _GARBLERS or reply.status >= 300:
        return reply
    if fault is Fault.CUT_JSON and isinstance(reply.body, bytes):
        return replace(reply, body=reply.body[: len(reply.body) * 3 // 4])
    return _GARBLERS[fault](reply.body if isinstance(reply.body, dict) else {})


def errors_only() -> Reply:
    return _with_errors({"data": None, "warnings": []})


def _html(body: Json) -> Reply:
    return Reply.html(200, "<!doctype html><title>One moment</title><h1>Back shortly</h1>")


def _cut(body: Json) -> Reply:
    text = Reply(200, body or {"data": None}).content().decode()
    return Reply(200, text[: len(text) // 2])


def _unknown_shape(body: Json) -> Reply:
    return Reply(200, {"outcome": {"state": "accepted", "items": []}})


def _with_errors(body: Json) -> Reply:
    return Reply(200, body | {"errors": [problems.server_error().problem]})


def _empty_data(body: Json) -> Reply:
    for block in body.values():
        if isinstance(block, dict):
            for total in block.keys() & {"count", "totalItemsAcrossAllPages", "totalPages"}:
                block[total] = block[total] or 1
    return Reply(200, body | {"data": []})


def _bad_record(body: Json) -> Reply:
    for record in _records(body)[:1]:
        record["attributes"] = {
            name: value if name == "accountId" else ["garbled"]
            for name, value in record.get("attributes", {}).items()
        }
    return Reply(200, body)


def _unknown_values(body: Json) -> Reply:
    for record in _records(body):
        attributes = record.setdefault("attributes", {})
        attributes.update({name: _NEW_VALUES[name] for name in attributes.keys() & _NEW_VALUES})
        attributes["addedLater"] = {"enabled": True}
    return Reply(200, body | {"links": {"self": None}})


def _records(body: Json) -> list[Json]:
    data = body.get("data") or []
    return data if isinstance(data, list) else [data]


_GARBLERS: dict[Fault, Callable[[Json], Reply]] = {
    Fault.HTML: _html,
    Fault.CUT_JSON: _cut,
    Fault.UNKNOWN_SHAPE: _unknown_shape,
    Fault.APPLIED_WITH_ERRORS: _with_errors,
    Fault.EMPTY_DATA: _empty_data,
    Fault.BAD_RECORD: _bad_record,
    Fault.UNKNOWN_VALUES: _unknown_values,
}
