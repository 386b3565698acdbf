"""The one shape of a record that is mirrored from Criteo. `sync.mirror` stores them."""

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
