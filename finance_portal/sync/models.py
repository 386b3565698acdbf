from typing import TYPE_CHECKING

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

if TYPE_CHECKING:
    from finance_portal.accounts.models import Account


class Run(models.Model):
    """One refresh, with what it cost and found."""

    class Trigger(models.TextChoices):
        SCHEDULE = "schedule"
        PERSON = "person"
        COMMAND = "command"

    trigger = models.CharField(max_length=16, choices=Trigger)
    started_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True)
    full = models.BooleanField("all history", default=False)
    started_at = models.DateTimeField(default=timezone.now, db_index=True)
    finished_at = models.DateTimeField(null=True)
    done = models.PositiveIntegerField("lists read", default=0)
    calls = models.PositiveIntegerField(default=0)
    changes = models.PositiveIntegerField("records changed", default=0)
    failures = models.PositiveIntegerField(default=0)

    class Meta:
        verbose_name = "refresh run"
        indexes = [
            models.Index(fields=["trigger"], condition=models.Q(finished_at=None), name="run_open")
        ]

    def __str__(self) -> str:
        return f"Refresh {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("sync:run", args=[self.pk])


class Problem(models.Model):
    run = models.ForeignKey(Run, models.CASCADE, related_name="problems")
    account = models.ForeignKey("accounts.Account", models.PROTECT, null=True)
    subject = models.TextField()
    message = models.TextField()
    trace_id = models.CharField(max_length=100, blank=True)

    def __str__(self) -> str:
        return f"{self.subject}: {self.message}"


class Priority(models.IntegerChoices):
    ASKED = 0
    SPENDING = 1
    ROUTINE = 2
    BACKFILL = 3


class Job(models.Model):
    """One list to read from Criteo: when it is due, who is reading it, and how it last went."""

    feed = models.CharField(max_length=32)
    key = models.CharField(max_length=64, blank=True, help_text="An account's or balance's ID.")
    account = models.ForeignKey("accounts.Account", models.PROTECT, null=True)
    due_at = models.DateTimeField(null=True)
    priority = models.PositiveSmallIntegerField(choices=Priority, default=Priority.ROUTINE)
    runs = models.ManyToManyField(Run, related_name="jobs", help_text="The runs that wait for it.")
    # Unique, and the account's ID while the job runs: an account is read by one job at a time.
    lock = models.CharField(max_length=64, null=True, blank=True, unique=True)
    locked_until = models.DateTimeField(null=True)
    read_at = models.DateTimeField("last complete read", null=True)
    failures = models.PositiveIntegerField("failures in a row", default=0)
    error = models.TextField(blank=True)
    trace_id = models.CharField(max_length=100, blank=True)
    # What was odd about the last reads, since when, and in how many of them. See `doubts`.
    doubt = models.CharField(max_length=16, blank=True)
    doubted_since = models.DateTimeField(null=True)
    doubted_reads = models.PositiveSmallIntegerField(default=0)
    set_aside_at = models.DateTimeField(
        null=True, help_text="Since when its failures are expected, by an admin's decision."
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["feed", "key"], name="job_once")]
        indexes = [
            models.Index(
                fields=["priority", "due_at", "id"],
                condition=models.Q(due_at__isnull=False),
                name="job_queue",
            ),
            models.Index(
                fields=["locked_until", "lock"],
                condition=models.Q(locked_until__isnull=False),
                name="job_running",
            ),
            models.Index(fields=["feed", "read_at"], name="job_freshness"),
            models.Index(fields=["feed"], condition=models.Q(failures__gt=0), name="job_failing"),
        ]

    def __str__(self) -> str:
        return f"{self.feed} {self.key}".strip()

    @property
    def its_account(self) -> "Account":
        if self.account is None:
            raise LookupError(f"The job {self} covers every account.")
        return self.account
