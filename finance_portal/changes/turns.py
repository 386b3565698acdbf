"""Batches take turns at the workers, so that a small one never waits for the end of a large one.

Changes to one target keep their order. A batch that is held up by an earlier change to its
target spends its turns on that change, wherever in a large batch it stands.
"""

from collections.abc import Iterator

from django.db.models import Max

from .claims import Claim, queue
from .models import Batch, Change


def claims(batch: Batch | None = None) -> Iterator[Claim]:
    """Each is taken when it is asked for. A batch's changes have consecutive IDs."""
    waiting, after = queue(batch), 0
    while turn := waiting.filter(pk__gt=after).first() or waiting.first():
        if (claim := Claim.take(batch, turn=turn)) is None:
            return
        taken = claim.changes[0]
        yield claim
        served = turn if taken.target == turn.target else taken
        after = Change.objects.filter(batch=served.batch_id).aggregate(last=Max("pk"))["last"]
