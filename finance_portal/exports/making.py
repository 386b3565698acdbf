"""The worker's side of a download: claim it, make it on disk, store it, and publish it."""

import logging
import os
import traceback
import uuid
from concurrent.futures import ThreadPoolExecutor, wait
from contextvars import copy_context
from datetime import timedelta
from functools import partial
from tempfile import TemporaryFile
from typing import IO

from django.db import DatabaseError, connection
from django.db.models import Exists, F, OuterRef, Q, QuerySet, Sum
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.core import origin
from finance_portal.core.background import stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import storable
from finance_portal.users.models import Role

from . import downloads
from .makers import Interrupted, Job, Made, Maker, makers
from .models import Chunk, Download, State

logger = logging.getLogger(__name__)

CHUNK_BYTES = 512 * 1024
MOST_MEGABYTES = 1000
MOST_ATTEMPTS = 3
REPORT_EVERY_SECONDS = 1.0
# Longer than a worker may wait for its turn to write.
GIVEN_UP_AFTER = timedelta(seconds=90)


def make_due() -> None:
    while not stopping.is_set() and (download := _claim()):
        with origin.coming_from(download.source):
            _attempt(download)


def _claim() -> Download | None:
    silent = Q(state=State.MAKING, seen_at__lt=timezone.now() - GIVEN_UP_AFTER)
    due = downloads.current().filter(Q(state=State.WAITING) | silent)
    if not due.exists():
        return None
    # Those who have nothing under way go first.
    served = Exists(downloads.current().filter(user=OuterRef("user"), state=State.MAKING))
    with writing():
        if download := due.order_by(served.asc(), "asked_at").select_related("user").first():
            download.state, download.claim = State.MAKING, uuid.uuid4()
            download.seen_at, download.done = timezone.now(), 0
            download.attempts += 1
            download.save()
    return download


def _held(download: Download) -> QuerySet[Download]:
    """Empty once its user has removed it, or another worker has taken it over."""
    return downloads.current().filter(pk=download.pk, claim=download.claim)


def _attempt(download: Download) -> None:
    try:
        _make(download)
    except Interrupted:
        _held(download).update(state=State.WAITING, claim=None, attempts=F("attempts") - 1)
    except PortalError as error:
        _fail(download, str(error))
    except DatabaseError:
        raise  # As after a crash, it is taken up again.
    except Exception as error:
        logger.exception("The file “%s” could not be made.", download)
        cause = error.strerror if isinstance(error, OSError) else None
        _fail(
            download,
            f"{cause or 'Something went wrong in the portal'}. "
            f"An admin can find the cause under request {origin.current().request_id}.",
        )


def _fail(download: Download, why: str) -> None:
    _held(download).update(state=State.FAILED, claim=None, problem=storable(why))


def _make(download: Download) -> None:
    if download.attempts > MOST_ATTEMPTS:
        raise PortalError(
            f"The work was cut short {MOST_ATTEMPTS} times. "
            "Ask for less at once, or ask an admin to look in the worker's log."
        )
    user = download.user
    access.require(user, Role.VIEWER)
    # The instance keeps this limit, so it is the one that the maker goes by.
    limit = access.limit_of(user)
    download.role, download.accounts = user.role, None if limit is None else sorted(limit)
    with TemporaryFile() as file:
        made = _watch(download, Job(user, download.params, file))
        _store(download, file)
        _publish(download, made)


def _watch(download: Download, job: Job) -> Made:
    """The maker gets a thread, and so a connection, of its own. SQLite refuses a write from one
    that is reading rows, and a maker may be silent for long.
    """
    with ThreadPoolExecutor(1) as thread:
        work = thread.submit(copy_context().run, _run, makers[download.maker], job)
        while wait([work], REPORT_EVERY_SECONDS).not_done:
            try:
                job.interrupted = not _carries_on(download, done=job.done, total=job.total)
            except DatabaseError:
                connection.close_if_unusable_or_obsolete()
    return work.result()


def _run(maker: Maker, job: Job) -> Made:
    try:
        return maker.make(job)
    except BaseException as error:
        # Their variables hold open cursors, which must end before their connection.
        for each in filter(None, (error, error.__context__)):
            traceback.clear_frames(each.__traceback__)
        raise
    finally:
        connection.close()


def _carries_on(download: Download, **progress: int) -> bool:
    held = _held(download).update(seen_at=timezone.now(), **progress)
    return bool(held) and not stopping.is_set()


def _store(download: Download, file: IO[bytes]) -> None:
    download.size = file.seek(0, os.SEEK_END)
    _require_room(download)
    downloads.discard_content(Chunk.objects.filter(download__in=_held(download)))
    file.seek(0)
    for number, content in enumerate(iter(partial(file.read, CHUNK_BYTES), b"")):
        with writing():
            if not _carries_on(download):
                raise Interrupted
            Chunk.objects.create(download=download, number=number, content=content)


def _require_room(download: Download) -> None:
    used = downloads.of(download.user).aggregate(bytes=Sum("size", default=0))["bytes"]
    if used + download.size > MOST_MEGABYTES * 10**6:
        raise PortalError(
            f"Your files may take {MOST_MEGABYTES:,} MB together, and this one alone takes "
            f"{download.size / 10**6:,.0f} MB. Remove others, or ask for less at once."
        )


def _publish(download: Download, made: Made) -> None:
    with writing():
        if not _held(download).exists():
            raise Interrupted
        if not downloads.covers(access.afresh(download.user), download):
            raise PortalError(downloads.NARROWED)
        made.record()
        _held(download).update(
            state=State.READY,
            claim=None,
            name=storable(made.name),
            size=download.size,
            role=download.role,
            accounts=download.accounts,
            expires_at=timezone.now() + downloads.KEPT_FOR,
        )
