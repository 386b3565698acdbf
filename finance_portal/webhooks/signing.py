"""The symmetric signatures of Standard Webhooks."""

import hmac
import secrets
import time
from base64 import b64decode, b64encode
from collections.abc import Sequence

from django.views.decorators.debug import sensitive_variables

from finance_portal.core import crypto

from .models import Endpoint

PREFIX = "whsec_"


def new_secret() -> str:
    return PREFIX + b64encode(secrets.token_bytes(32)).decode()


def still_signing(endpoint: Endpoint) -> dict[str, float]:
    """Those of its old secrets whose time is not over."""
    return {secret: until for secret, until in endpoint.old_secrets.items() if until > time.time()}


@sensitive_variables()
def keys_of(endpoint: Endpoint) -> list[bytes]:
    stored = filter(None, [endpoint.encrypted_secret, *still_signing(endpoint)])
    return [b64decode(crypto.decrypt(each).removeprefix(PREFIX)) for each in stored]


@sensitive_variables()
def headers(keys: Sequence[bytes], event_id: str, body: bytes) -> dict[str, str]:
    """For one attempt: receivers refuse a timestamp that is minutes old."""
    if not keys:
        return {}
    now = str(int(time.time()))
    signed = b".".join([event_id.encode(), now.encode(), body])
    signatures = (b64encode(hmac.digest(key, signed, "sha256")).decode() for key in keys)
    return {
        "webhook-id": event_id,
        "webhook-timestamp": now,
        "webhook-signature": " ".join(f"v1,{each}" for each in signatures),
    }
