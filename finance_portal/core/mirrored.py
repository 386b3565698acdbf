"""The one shape of a record that is mirrored from Criteo. `sync.mirror` stores them."""

from collections.abc import Sequence
from typing import Any

from django.db import models
from django.utils import timezone


class Mirrored(models.Model):
    """An unchanged record is never written, so the time of last sight is on its `Job`."""

    id = models.CharField("Criteo ID", max_length=64, primary_key=True)
    revision = models.PositiveIntegerField(default=0, editable=False)
    first_seen_at = models.DateTimeField(default=timezone.now)
    gone_at = models.DateTimeField("no longer listed since", null=True, blank=True)

    class Meta:
        abstract = True


def versions(records: models.QuerySet[Any]) -> dict[str, Sequence[int]]:
    """By account: a few numbers that move whenever one of its records is stored anew or goes."""
    counts = models.Count("pk"), models.Count("gone_at"), models.Sum("revision")
    return {row[0]: row[1:] for row in records.order_by().values_list("account").annotate(*counts)}
