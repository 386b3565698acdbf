from typing import Self

from django.conf import settings
from django.db import models
from django.utils import timezone

IN_FORCE = models.Q(closed_at__isnull=False, reopened_at__isnull=True)


class ClosingQuerySet(models.QuerySet["Closing"]):
    def in_force(self) -> Self:
        return self.filter(IN_FORCE).order_by("month")


class Closing(models.Model):
    """One closing of a month. Its lines count once `closed_at` is set, and outlast a reopening."""

    month = models.DateField()
    last_entry_id = models.BigIntegerField(
        help_text="History that arrived after this entry falls in a later month."
    )
    began_at = models.DateTimeField(default=timezone.now)
    closed_at = models.DateTimeField(null=True)
    closed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    reopened_at = models.DateTimeField(null=True)
    reopened_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    reason = models.TextField(blank=True)

    objects = ClosingQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["month"], condition=IN_FORCE, name="month_closed_once"),
            models.CheckConstraint(
                condition=models.Q(reopened_at=None) | ~models.Q(reason=""),
                name="reopening_has_reason",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.month:%B %Y}"
