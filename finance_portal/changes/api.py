from functools import partial

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404

from finance_portal.api import keys, reading, records, replies, routes
from finance_portal.api.callers import Call
from finance_portal.api.problems import Problem

from . import deciding, selectors
from .errors import TooLate
from .models import Change


def get_change(request: Call, reference: str, *, in_steps: bool = False) -> HttpResponse:
    user = request.auth.user
    if (record := replies.change_of(user, reference, in_steps=in_steps)) is None:
        raise Http404
    return routes.answer(record, records.age_headers(records.age(user)))


def cancel(request: Call, reference: str) -> HttpResponse:
    token, value = request.auth, keys.of(request)

    def act() -> Change:
        change = get_object_or_404(selectors.changes(token.user), reference=reference)
        # A transfer goes by its second step, which is cancelled only with the first.
        deciding.cancel(actor=token.user, subject=change.follows or change)
        return change

    try:
        used = keys.once(
            token=token, value=value, meaning=["cancel", reference], act=act, cancels=True
        )
    except TooLate as error:
        state = Change.objects.get(reference=reference).state
        raise Problem.of(error, reference=reference, state=state) from None
    return replies.to_write(token.user, used)


reading.listing("/changes", "changes", record="Change", summary="List changes")
routes.add(
    "GET",
    "/changes/{reference}",
    get_change,
    name="get_change",
    summary="Get a change",
    description=(
        "Its `state` is `awaiting_approval`, `scheduled`, `queued`, `sending` or `unconfirmed` "
        "while it is open, and then `applied`, `not_applied`, `refused`, `declined` or `cancelled`."
    ),
    reply=replies.model(in_steps=False),
    headers=records.AGE_HEADERS,
)
routes.add(
    "GET",
    "/changes/{reference}/steps",
    partial(get_change, in_steps=True),
    name="get_change_with_steps",
    summary="Get a change with its steps",
    description="For a transfer: taking out, putting in, and any return of the money.",
    reply=replies.model(in_steps=True),
    headers=records.AGE_HEADERS,
)
routes.add(
    "POST",
    "/changes/{reference}/cancel",
    cancel,
    name="cancel_change",
    summary="Cancel a change",
    description="While it awaits approval, its date or its turn. It takes no body.",
    reply=replies.model(in_steps=False),
    parameters=[keys.PARAMETER],
    headers=replies.HEADERS,
)
