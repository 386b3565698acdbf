"""Idempotency keys: a key does one thing once, and from then on names the change it was about."""

import hashlib
import json
import re
from collections.abc import Callable
from typing import NamedTuple

from django.http import HttpRequest

from finance_portal.audit import log
from finance_portal.changes.models import Change
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.tokens.models import Token

from . import callers, restoring
from .models import LONGEST_KEY, Key
from .problems import Code, Problem

HEADER = "Idempotency-Key"
PATTERN = f"^[!-~]([ -~]{{0,{LONGEST_KEY - 2}}}[!-~])?$"
PARAMETER = {
    "in": "header",
    "name": HEADER,
    "required": True,
    "description": "Your own ID for this request. Send the same one with every retry.",
    "schema": {"type": "string", "pattern": PATTERN},
}


class Used(NamedTuple):
    key: Key
    before: bool


def of(request: HttpRequest) -> str:
    """The header's draft standard puts the key in quotes, and most callers do not."""
    value = request.headers.get(HEADER, "").strip()
    if len(value) > 1 and value[0] == value[-1] == '"':
        value = value[1:-1]
    if not re.fullmatch(PATTERN, value):
        raise Problem(
            Code.KEY_REQUIRED,
            f"Every write needs the header {HEADER}, with 1 to {LONGEST_KEY} ASCII characters. "
            "Use your own ID of the payment or order, and the same one for every retry.",
            field=HEADER,
        )
    return value


def once(
    *, token: Token, value: str, meaning: object, act: Callable[[], Change], cancels: bool = False
) -> Used:
    """Do `act` and record the key with it, unless the key has acted before.

    A known key is answered before anything is checked, since the rights, the balance and the
    date may all have changed. A refusal records no key.
    """
    fingerprint = hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).hexdigest()
    with writing():
        if earlier := Key.objects.filter(user=token.user, value=value).first():
            _require_same(earlier, fingerprint)
            return Used(earlier, before=True)
        callers.require_active(Token.objects.select_related("user").get(pk=token.pk))
        callers.require_writer(token)
        if not cancels:
            restoring.require_no_gap()
        try:
            change = act()
        except PortalError as error:
            # Raised only after the commit, which keeps the audit entry of the refusal.
            refusal = error
        else:
            key = Key.objects.create(
                user=token.user,
                value=value,
                fingerprint=fingerprint,
                reference=change.reference,
                cancels=cancels,
            )
            _record(key, change)
            return Used(key, before=False)
    raise refusal


def _record(key: Key, change: Change) -> None:
    """It is the caller's own ID, which leads an auditor from a payment to its change and back."""
    did = "cancelled" if key.cancels else "requested"
    log.record(
        "change.tied_to_key",
        actor=key.user,
        account_id=change.account_id,
        subject=f"{change.title}: {change.place}",
        subject_id=change.subject_id,
        reference=change.reference,
        note=f"The calling system {did} it under the idempotency key “{key.value}”.",
    )


def _require_same(earlier: Key, fingerprint: str) -> None:
    if earlier.fingerprint != fingerprint:
        did = "cancelled" if earlier.cancels else "requested"
        raise Problem(
            Code.KEY_REUSED,
            f"This key {did} {earlier.reference}, with another address or body. "
            "Nothing was done now. A further change needs a key of its own.",
            field=HEADER,
            reference=earlier.reference,
        )
