"""Secrets that the database must keep, and that a copy of it alone must not reveal."""

from base64 import urlsafe_b64encode

from cryptography.fernet import Fernet, InvalidToken
from django.conf import settings
from django.utils.crypto import salted_hmac

from .errors import PortalError


class CannotDecrypt(PortalError):
    """The text was encrypted with another key, or has been altered."""


def encrypt(text: str, *, key: str | None = None) -> str:
    """`key` is for another installation's database."""
    return _cipher(key).encrypt(text.encode()).decode()


def decrypt(text: str) -> str:
    try:
        return _cipher().decrypt(text.encode()).decode()
    except InvalidToken as error:
        raise CannotDecrypt(
            "A stored secret cannot be read. It was saved with another PORTAL_ENCRYPTION_KEY."
        ) from error


def _cipher(key: str | None = None) -> Fernet:
    derived = salted_hmac(
        "finance_portal.core.crypto",
        "fernet",
        secret=key or settings.PORTAL_ENCRYPTION_KEY,
        algorithm="sha256",
    )
    return Fernet(urlsafe_b64encode(derived.digest()))
