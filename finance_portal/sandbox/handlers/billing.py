"""Asking for a Partner Billing Report, asking after it, and taking it."""

from datetime import date, timedelta
from http import HTTPStatus

from .. import problems, rendering, schemas
from ..billing import files
from ..billing.desk import Order
from ..call import Call
from ..wire import Reply

_MOST_DAYS = 31


def create(call: Call) -> Reply:
    asked, options, now = call.attributes(schemas.ReportRequest), call.options, call.world.now()
    days = asked.start_date, asked.end_date
    _check_days(call, *days)
    supply_ids = _supply_ids(call, asked.account_ids)
    question = (days, supply_ids, asked.format)
    fresh_since = now - timedelta(seconds=options.report_cache_seconds)
    for order in call.desk.values():
        cached = order.question == question and fresh_since < order.created_at <= now
        if cached and order.outcome == "success":
            return _describe(201, order, order.status)
    order = Order(
        question=question,
        format=asked.format,
        content=files.write(call.world, options, supply_ids, days, asked.format),
        created_at=now,
        outcome=options.report_outcome,
        polls_left=options.report_polls,
    )
    call.desk[order.id] = order
    return _describe(201, order, "pending")


def status(call: Call) -> Reply:
    order = _order(call)
    reply = _describe(200, order, order.status)
    order.polls_left = max(0, order.polls_left - 1)
    return reply


def output(call: Call) -> Reply:
    order = _order(call)
    if order.status != "success":
        raise problems.invalid("Invalid operation", f"The report is {order.status}.")
    return Reply(200, order.content, content_type=f"application/{order.format}")


def _check_days(call: Call, first: date, last: date) -> None:
    if not 0 <= (last - first).days < _MOST_DAYS:
        raise problems.invalid("Invalid dates", f"A report covers 1 to {_MOST_DAYS} days.")
    today, most = call.world.now().date(), call.options.report_months_back
    if most is not None and (today.year - first.year) * 12 + today.month - first.month > most:
        raise problems.invalid("Invalid dates", f"Reports go back {most} months.")


def _supply_ids(call: Call, asked: list[str] | None) -> frozenset[str]:
    if asked is None:
        accounts = call.world.accounts.values()
        return frozenset(a.id for a in accounts if a.type == "supply" and call.may_see(a.id))
    if any(call.account(id).type != "supply" for id in asked):
        raise problems.invalid("Invalid accounts", "Only supply accounts have this report.")
    return frozenset(asked)


def _order(call: Call) -> Order:
    if (order := call.desk.get(call.params["report"])) is None:
        raise problems.BareRefusal(HTTPStatus.NOT_FOUND)
    return order


def _describe(code: int, order: Order, status: str) -> Reply:
    attributes = {
        "status": status,
        "createdAt": order.created_at.isoformat(timespec="seconds"),
        "errorMessage": "The data could not be gathered." if status == "failed" else None,
    }
    resource = rendering.resource("PartnerBillingReportStatusV1", attributes, order.id)
    return Reply(code, rendering.envelope(resource))
