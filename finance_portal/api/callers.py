"""Who is calling."""

from collections.abc import Callable

from django.http import HttpRequest
from ninja.security import HttpBearer

from finance_portal.core import origin
from finance_portal.tokens import selectors, services
from finance_portal.tokens.models import Token

from . import rates
from .problems import Code, Problem


class Call(HttpRequest):
    """A request as the API's routes get it."""

    auth: Token


class Bearer(HttpBearer):
    """`then` checks what is to be checked after the token and before the body."""

    def __init__(self, then: Callable[[HttpRequest], None]) -> None:
        super().__init__()
        self._then = then

    def authenticate(self, request: HttpRequest, token: str) -> Token:
        found = selectors.with_secret(token.strip())
        if found is None:
            raise unauthenticated("The portal knows no such token.")
        require_active(found)
        rates.spend(found)
        address = origin.current().source
        services.note_use(found, address)
        origin.amend(f"{address}, token {found}"[:64])
        self._then(request)
        return found


def require_active(token: Token) -> None:
    if not token.is_active:
        raise unauthenticated(f"This token is {token.status}. Make another under API tokens.")


def require_writer(token: Token) -> None:
    if token.read_only:
        raise Problem(Code.READ_ONLY_TOKEN)


def unauthenticated(detail: str) -> Problem:
    headers = {"WWW-Authenticate": "Bearer"}
    return Problem(Code.UNAUTHENTICATED, detail, field="Authorization", headers=headers)
