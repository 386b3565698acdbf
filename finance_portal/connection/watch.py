"""Looks at every reply for who is answering, and for notice that the API version is ending."""

from typing import Any

from django.conf import settings
from django.db.models import QuerySet

from finance_portal.core import prepared
from finance_portal.core.db import writing
from finance_portal.criteo.errors import NotAuthenticated, Unclear
from finance_portal.criteo.replies import Reply
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from .models import Connection, Source

MOST_WORDINGS = 3
_SUNSET = "Sunset: "


class WrongSource(NotAuthenticated):
    """Rehearsal data and real money never share a database."""


class SourceChanged(Unclear):
    """A stranger answered in the middle of a piece of work, perhaps to a write."""


class Watch:
    """Serves one client. Its first answered call is a read, so a write never meets a stranger.

    A `passive` one stores nothing, so that a check does not tie an empty database to a source.
    """

    def __init__(self, *, passive: bool = False) -> None:
        self._passive = passive
        self.source: Source | None = None
        self.deprecation = ""
        self.deprecated_fields: set[str] = set()

    def __call__(self, reply: Reply) -> None:
        source = _source_of(reply)
        if self.source is None:
            holds_data = reply.status < 300 and reply.get("data") is not None
            if source and (source,) not in _mirrored():
                if holds_data and not self._passive:
                    Connection.objects.get_or_create(id=1, defaults={"source": source})
                check_source(reply)
            self.source = source if holds_data else None
        elif source not in (None, self.source):
            raise SourceChanged(f"The reply did not come from {self.source.label}.")
        self.deprecated_fields.update(reply.deprecated_fields)
        if self.source and reply.deprecation not in ("", self.deprecation):
            self.deprecation = reply.deprecation
            if not self._passive:
                _announce(settings.CRITEO_API_VERSION, reply)


@prepared.read
def _mirrored() -> QuerySet[Connection, Any]:
    return Connection.objects.values_list("source")


def check_source(reply: Reply) -> None:
    if (source := _source_of(reply)) and (
        other := Connection.objects.exclude(source=source).first()
    ):
        raise WrongSource(
            f"This database mirrors {other}, but {source.label} answered. "
            "Use a separate data folder or database for each."
        )


def _source_of(reply: Reply) -> Source | None:
    """None for what a proxy in between may have said."""
    if reply.from_sandbox:
        return Source.SANDBOX
    from_the_api = reply.status == 204 or (reply.status < 500 and reply.body is not None)
    return Source.CRITEO if from_the_api else None


def _announce(version: str, reply: Reply) -> None:
    """Once for each end date. Until there is one, once for each wording."""
    sunset = reply.headers.get("sunset")
    gist = f"{_SUNSET}{sunset}" if sunset else reply.deprecation
    if _told(version, gist) is None:
        return
    with writing():
        if (told := _told(version, gist)) is None:
            return
        Connection.objects.update(
            deprecated_version=version, deprecation=reply.deprecation, announced=told
        )
        post(
            to=User.objects.filter(role=Role.ADMIN),
            subject=f"Criteo is retiring API version {version}",
            body=f"Criteo says: {reply.deprecation}\n\nSet CRITEO_API_VERSION to a newer version.",
        )


def _told(version: str, gist: str) -> list[str] | None:
    """All that admins will have been told after this, or None if it is no news."""
    connection = Connection.objects.filter(deprecated_version=version).first()
    told: list[str] = connection.announced if connection else []
    if not gist.startswith(_SUNSET):
        # A wording that names each record must not become a mail for each.
        dated = any(each.startswith(_SUNSET) for each in told)
        if dated or len(told) >= MOST_WORDINGS:
            return None
    return None if gist in told else [*told, gist]
