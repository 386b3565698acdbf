"""A user's large files: asking for one, fetching it, and its end."""

from collections.abc import Iterator
from datetime import timedelta

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.core import origin
from finance_portal.core.background import start_soon
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import storable
from finance_portal.users.models import Role, User

from .makers import Maker, Params
from .models import UNFINISHED, Chunk, Download, State

KEPT_FOR = timedelta(days=7)
MOST_UNFINISHED = 3
MOST_KEPT = 20
CHUNKS_DELETED_AT_ONCE = 16
NARROWED = "Your role or your accounts were narrowed after this was made. Ask for it again."


class TooManyFiles(PortalError):
    pass


def current() -> QuerySet[Download]:
    return Download.objects.filter(expires_at__gt=timezone.now())


def of(user: User) -> QuerySet[Download]:
    return current().filter(user=user).order_by("-asked_at")


def news(user: User) -> QuerySet[Download]:
    """Finished, and neither fetched nor removed."""
    return of(user).exclude(state__in=UNFINISHED).filter(fetched_at=None)


def ask(*, user: User, maker: Maker, params: Params, title: str, detail: str = "") -> Download:
    """Asking again for a file that is under way, as a double click does, gives the same one."""
    with writing():
        unfinished = list(of(user).filter(state__in=UNFINISHED))
        for each in unfinished:
            if (each.maker, each.params) == (maker.name, params):
                return each
        if len(unfinished) >= MOST_UNFINISHED:
            raise TooManyFiles(
                f"{MOST_UNFINISHED} files are being made for you already. "
                f"Wait for one, or cancel it, and then ask for “{title}” again."
            )
        _make_room(user, title)
        User.objects.filter(pk=user.pk).update(has_downloads=True)
        start_soon("exports.make")
        return Download.objects.create(
            user=user,
            maker=maker.name,
            params=params,
            title=storable(title),
            detail=storable(detail),
            source=origin.current().source,
            expires_at=timezone.now() + KEPT_FOR,
        )


def _make_room(user: User, title: str) -> None:
    if of(user).count() < MOST_KEPT:
        return
    # One that was never fetched may be a hand-over, so only its user removes it.
    oldest = of(user).filter(Q(state=State.FAILED) | Q(fetched_at__isnull=False)).last()
    if oldest is None:
        raise TooManyFiles(
            f"{MOST_KEPT} files are waiting for you. "
            f"Download or remove one, and then ask for “{title}” again."
        )
    remove(oldest)


def remove(download: Download) -> None:
    """It is gone for its user and its worker at once. Its content goes with the next sweep."""
    with writing():
        Download.objects.filter(pk=download.pk).update(expires_at=timezone.now(), claim=None)


def covers(user: User, download: Download) -> bool:
    """Whether the user still has all the rights with which the file was made."""
    limit = access.limit_of(user)
    sees_all = limit is None or (download.accounts is not None and limit >= set(download.accounts))
    return sees_all and user.has_role(Role(download.role))


def fetch(*, user: User, download: Download) -> Iterator[bytes]:
    if not covers(user, download):
        raise NotAllowed(NARROWED)
    return _content(download)


def _content(download: Download) -> Iterator[bytes]:
    """A query for each chunk, so that no read stays open for a slow line."""
    number = sent = 0
    while sent < download.size:
        content = bytes(download.chunks.get(number=number).content)
        yield content
        number, sent = number + 1, sent + len(content)
    if download.fetched_at is None:
        Download.objects.filter(pk=download.pk).update(fetched_at=timezone.now())


def discard_content(chunks: QuerySet[Chunk]) -> None:
    deleted = True
    while deleted:
        with writing():
            some = chunks.values("pk")[:CHUNKS_DELETED_AT_ONCE]
            deleted = Chunk.objects.filter(pk__in=some).delete()[0] > 0


def sweep() -> None:
    over = Download.objects.filter(expires_at__lte=timezone.now())
    useless = over | Download.objects.filter(state=State.FAILED)
    discard_content(Chunk.objects.filter(download__in=useless))
    with writing():
        over.delete()
        left = Download.objects.filter(user=OuterRef("pk"))
        User.objects.filter(~Exists(left), has_downloads=True).update(has_downloads=False)
