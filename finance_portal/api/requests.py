"""Routes that request a change, each with a twin that previews it."""

import hashlib
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar, get_type_hints

from django.http import HttpResponse

from finance_portal.changes import requesting, sending
from finance_portal.changes.errors import NotConfirmed
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import Batch, Change
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from . import callers, keys, records, replies, routes
from .bodies import Body
from .callers import Call
from .problems import Problem


class Wish(NamedTuple):
    proposals: Sequence[Proposal]
    # Needed only where there are several proposals.
    title: str = ""


Parse = TypeVar("Parse", bound=Callable[..., Wish])


def route(
    path: str, summary: str, *, feed: str = "balances", in_steps: bool = False
) -> Callable[[Parse], Parse]:
    """The function gets the user, the path's parts and `body`, and checks nothing.

    Its docstring describes the route. `feed` is the list against which the change is checked.
    With `in_steps`, the reply lists all the request's changes.
    """

    def register(parse: Parse) -> Parse:
        name = parse.__name__

        def send(request: Call, body: Body, **parts: str) -> HttpResponse:
            token, value = request.auth, keys.of(request)

            def submit() -> Change:
                wish = parse(token.user, body=body, **parts)
                batch = requesting.submit(
                    actor=token.user,
                    key=f"api:{token.user_id}:{hashlib.sha256(value.encode()).hexdigest()}",
                    proposals=wish.proposals,
                    accepted=body.accept,
                    title=wish.title,
                    token=token,
                )
                # Of a transfer, the step whose state says whether the money arrived.
                return batch.changes.latest("pk")

            meaning = [name, parts, body.meaning()]
            try:
                used = keys.once(token=token, value=value, meaning=meaning, act=submit)
            except NotConfirmed as error:
                drafts = _preview(token.user, parse(token.user, body=body, **parts)).drafts
                raise Problem.of(error, field="accept", warnings=replies.warnings(drafts)) from None
            except PortalError as error:
                raise _in_words_of(body, error) from None
            # A retry sends it too, in case the first call died between recording and sending.
            if batch := Batch.objects.filter(changes__reference=used.key.reference).first():
                sending.dispatch(batch)
            return replies.to_write(token.user, used, in_steps=in_steps)

        def preview(request: Call, body: Body, **parts: str) -> HttpResponse:
            user = request.auth.user
            callers.require_writer(request.auth)
            try:
                found = _preview(user, parse(user, body=body, **parts))
                if error := next((draft.error for draft in found.drafts if draft.error), None):
                    raise error
            except PortalError as error:
                raise _in_words_of(body, error) from None
            return replies.to_preview(user, found, feed)

        body_type = get_type_hints(parse)["body"]
        routes.add(
            "POST",
            path,
            send,
            name=name,
            summary=summary,
            description=" ".join((parse.__doc__ or "").split()),
            reply=replies.model(in_steps=in_steps),
            parameters=[keys.PARAMETER],
            headers=replies.HEADERS,
            body=body_type,
        )
        routes.add(
            "POST",
            f"{path}/preview",
            preview,
            name=f"preview_{name}",
            summary=f"Preview: {summary[0].lower()}{summary[1:]}",
            description="Checks the same body by the same rules, and records nothing.",
            reply=replies.Preview,
            headers=records.AGE_HEADERS,
            body=body_type,
        )
        return parse

    return register


def _preview(user: User, wish: Wish) -> requesting.Preview:
    return requesting.preview(actor=user, proposals=wish.proposals)


def _in_words_of(body: Body, error: PortalError) -> Problem:
    return Problem.of(error, field=body.renamed.get(error.field or "", error.field))
