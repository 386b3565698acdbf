"""Delivers what is due. Each endpoint has a thread of its own, so none waits for another.

Those threads only post. The calling thread does all the reading and writing, so any number of
endpoints takes one of the worker's threads and one connection to the database.
"""

import logging
import time
from collections.abc import Collection, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing
from datetime import timedelta
from typing import NamedTuple

from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from finance_portal.core import crypto
from finance_portal.core.background import stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError

from . import outcomes, signing
from .models import MOST_ENDPOINTS, WAITING, Delivery, Endpoint
from .posting import TIMEOUT_SECONDS, Answer, Line

logger = logging.getLogger(__name__)

# A turn's answers are written together, and a crash repeats its posts.
TURN_SECONDS = 1
MOST_IN_A_TURN = 100
LEASE = timedelta(seconds=4 * TIMEOUT_SECONDS)
_LOOK_EVERY_SECONDS = 0.5


class Turn(NamedTuple):
    endpoint: Endpoint
    deliveries: Sequence[Delivery]


def deliver_due(*, timeout: float = TIMEOUT_SECONDS) -> None:
    """Returns when nothing is due and no post is under way."""
    running: dict[Future[list[Answer]], Turn] = {}
    # One more for the alert webhook.
    with ThreadPoolExecutor(MOST_ENDPOINTS + 1, "webhook") as threads:
        while True:
            if not stopping.is_set():
                for turn in claim(but=[each.endpoint.pk for each in running.values()]):
                    running[threads.submit(_take, turn, timeout)] = turn
            if not running:
                return
            for done in wait(running, _LOOK_EVERY_SECONDS, FIRST_COMPLETED).done:
                endpoint, deliveries = running.pop(done)
                outcomes.record(endpoint, list(zip(deliveries, done.result(), strict=False)))


def claim(*, but: Collection[int] = ()) -> list[Turn]:
    """Keeps other workers from these endpoints. If we die, the lease ends and they post again."""
    if not _ready(but).exists():
        return []
    with writing():
        endpoints, until = list(_ready(but)), timezone.now() + LEASE
        Endpoint.objects.filter(pk__in=[each.pk for each in endpoints]).update(busy_until=until)
        for endpoint in endpoints:
            endpoint.busy_until = until
        return [
            Turn(each, list(_due().filter(endpoint=each).order_by("due_at", "pk")[:MOST_IN_A_TURN]))
            for each in endpoints
        ]


def _due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(WAITING, due_at__lte=timezone.now())


def _ready(but: Collection[int]) -> QuerySet[Endpoint]:
    now = timezone.now()
    wanted = Endpoint.objects.filter(Exists(_due().filter(endpoint=OuterRef("pk"))))
    free = wanted.exclude(pk__in=but).exclude(busy_until__gt=now)
    return free.filter(paused_because="").exclude(resting_until__gt=now)


def _take(turn: Turn, timeout: float) -> list[Answer]:
    """The answers to its first deliveries, as many as there was time for."""
    answers: list[Answer] = []
    try:
        keys = signing.keys_of(turn.endpoint)
        with closing(Line(crypto.decrypt(turn.endpoint.encrypted_url), seconds=timeout)) as line:
            ends = time.monotonic() + TURN_SECONDS
            for delivery in turn.deliveries:
                body = delivery.body.encode()
                answer = line.post(body, signing.headers(keys, delivery.event_id, body))
                answers.append(answer)
                unwelcome = answer.asks_for_rest or answer.status == outcomes.GONE
                if unwelcome or stopping.is_set() or time.monotonic() > ends:
                    break
    except PortalError as error:
        answers.append(Answer(str(error)))
    except Exception as error:
        # One endpoint's oddity must not stop the others. The message might hold its address.
        logger.error("Posting to webhook %s raised %s.", turn.endpoint.pk, type(error).__name__)
        answers.append(Answer("The portal met an error of its own while posting."))
    return answers
