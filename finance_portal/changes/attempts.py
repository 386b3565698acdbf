from collections.abc import Iterator
from contextlib import contextmanager

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.ahead import CatchUp, writing_after
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from . import transitions
from .models import Batch, Change


@contextmanager
def attempt(
    refused_action: str, actor: User, subject: Batch | Change, catch_up: CatchUp | None = None
) -> Iterator[User]:
    """A person's act on a change: one transaction, with their rights as they are now.

    If it is refused, the work is undone and the refusal audited.
    """
    try:
        with writing_after(catch_up) if catch_up else writing():
            yield access.afresh(actor)
    except PortalError as error:
        change = subject if isinstance(subject, Change) else subject.changes.earliest("pk")
        refused = log.Outcome.REFUSED
        log.append(
            [transitions.entry(change, refused_action, actor, outcome=refused, note=str(error))]
        )
        raise
