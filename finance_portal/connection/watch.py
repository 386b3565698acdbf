"""Looks at every reply for who is answering, and for notice that the API version is ending."""

from django.conf import settings

from finance_portal.core.db import writing
from finance_portal.criteo.errors import NotAuthenticated
from finance_portal.criteo.replies import Reply
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from .models import Connection, Source


class WrongSource(NotAuthenticated):
    """Rehearsal data and real money never share a database."""


class Watch:
    """Serves one client. Its first answered call is a read, so a write never meets a stranger."""

    def __init__(self) -> None:
        self._connection: Connection | None = None

    def __call__(self, reply: Reply) -> None:
        if self._connection is None and reply.status < 300 and reply.get("data") is not None:
            self._connection = _check_source(reply)
        version = settings.CRITEO_API_VERSION
        if (
            self._connection
            and self._connection.deprecated_version != version
            and reply.deprecation
        ):
            self._connection.deprecated_version = version
            _announce(version, reply.deprecation)


def _check_source(reply: Reply) -> Connection:
    source = Source.SANDBOX if reply.from_sandbox else Source.CRITEO
    connection, _ = Connection.objects.get_or_create(id=1, defaults={"source": source})
    if connection.source != source:
        raise WrongSource(
            f"This database mirrors {connection}, but {source.label} answered. "
            "Use a separate data folder or database for each."
        )
    return connection


def _announce(version: str, notice: str) -> None:
    with writing():
        unannounced = Connection.objects.exclude(deprecated_version=version)
        if unannounced.update(deprecated_version=version, deprecation=notice):
            post(
                to=User.objects.filter(role=Role.ADMIN),
                subject=f"Criteo is retiring API version {version}",
                body=f"Criteo says: {notice}\n\nSet CRITEO_API_VERSION to a newer version.",
            )
