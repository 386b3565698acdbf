from typing import Self

from django.conf import settings
from django.db import models
from django.utils import timezone

IN_FORCE = models.Q(closed_at__isnull=False, reopened_at__isnull=True)


class ClosingQuerySet(models.QuerySet["Closing"]):
    def in_force(self) -> Self:
        return self.filter(IN_FORCE).order_by("month")

    def completed(self) -> Self:
        """Those that have posted. A reopening takes nothing out of the journal."""
        return self.exclude(closed_at=None).order_by("month", "run")


class Closing(models.Model):
    """One closing of a month. Its lines count once `closed_at` is set, and outlast a reopening."""

    month = models.DateField()
    run = models.PositiveSmallIntegerField(default=1, help_text="Counts the month's closings.")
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
    before_postings = models.BooleanField(
        default=False, help_text="Closed by release 1.0, which kept no record of hand-overs."
    )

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


class ClosingJob(models.Model):
    """Someone's request that a worker close a month. It stays only if that was refused."""

    month = models.DateField(primary_key=True)
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    accepted = models.PositiveIntegerField("exceptions accepted")
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField()
    working_at = models.DateTimeField(null=True, help_text="Its worker's last sign of life.")
    refusal = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Closing {self.month:%B %Y}"


class LostClosing(models.Model):
    """A closing that a restore lost, or may have. Its entry numbers are never used again."""

    month = models.DateField()
    run = models.PositiveSmallIntegerField()
    certain = models.BooleanField(help_text="False if the replaced database could not tell.")
    restored_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.month:%B %Y}"
