import uuid
from functools import cached_property
from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from pydantic import TypeAdapter

from finance_portal.changes.models import Batch, Change

from .report import Repeats, Report, Unseen

_REPORT = TypeAdapter(Report)


class Upload(models.Model):
    """A file, its last preview and, once it is confirmed, its batch."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    kind = models.CharField(max_length=32)
    name = models.TextField()
    content = models.BinaryField()
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT)
    uploaded_at = models.DateTimeField(default=timezone.now)
    number_format = models.CharField(max_length=8, blank=True)
    date_order = models.CharField(max_length=8, blank=True)
    repeats = models.CharField(max_length=8, choices=Repeats, default=Repeats.HOLD)
    hidden_rows = models.CharField(max_length=8, choices=Unseen, blank=True, default="")
    struck_rows = models.CharField(max_length=8, choices=Unseen, blank=True, default="")
    answers = models.TextField(blank=True, default="", help_text="On its columns, as JSON.")
    preview = models.TextField(help_text="The report, as JSON.")
    summary = models.TextField()
    checked_at = models.DateTimeField(default=timezone.now)
    fingerprint = models.CharField(max_length=64, help_text="Of its rows, in any order or format.")
    batch = models.OneToOneField(Batch, models.PROTECT, null=True, blank=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("uploads:detail", args=[self.pk])

    @cached_property
    def report(self) -> Report:
        return _REPORT.validate_json(self.preview)

    @property
    def refusal(self) -> str:
        """Why a worker stopped it after it was confirmed, if one did."""
        return self.confirmation.refusal if hasattr(self, "confirmation") else ""

    @property
    def is_being_recorded(self) -> bool:
        return hasattr(self, "confirmation") and not (self.refusal or self.batch_id)

    @property
    def unseen_questions(self) -> list[str]:
        """The rows out of view of which the user has yet to say whether to send them."""
        return [
            f"The sheet {verb} {rows}."
            for verb, rows, choice in (
                ("hides or filters out", self.report.hidden_rows, self.hidden_rows),
                ("strikes through", self.report.struck_rows, self.struck_rows),
            )
            if rows and not choice
        ]

    def set_report(self, report: Report) -> None:
        self.report, self.summary, self.checked_at = report, report.summary, timezone.now()
        self.preview = _REPORT.dump_json(report, exclude_defaults=True).decode()


class Step(models.IntegerChoices):
    WAITING = 0, "Waiting its turn"
    CHECKING = 1, "Checking every row again"
    RECORDING = 2, "Recording the changes"


class Confirmations(models.QuerySet["Confirmation"]):
    def under_way(self) -> Self:
        return self.filter(refusal="")

    def refused(self) -> Self:
        return self.exclude(refusal="")


class Confirmation(models.Model):
    """A user's yes to a large upload, until a worker has recorded it, or why it was refused."""

    upload = models.OneToOneField(Upload, models.CASCADE, primary_key=True)
    seal = models.CharField(max_length=64)
    skip_invalid = models.BooleanField()
    accept_warnings = models.BooleanField()
    source = models.CharField(max_length=64, help_text="Where it was given, for the audit log.")
    asked_at = models.DateTimeField(default=timezone.now)
    step = models.PositiveSmallIntegerField(choices=Step, default=Step.WAITING)
    claim = models.UUIDField(null=True, help_text="Of the one worker that may record it.")
    due_at = models.DateTimeField(default=timezone.now, help_text="When a worker next takes it.")
    attempts = models.PositiveSmallIntegerField(default=0)
    refusal = models.TextField(blank=True)

    objects = Confirmations.as_manager()

    def __str__(self) -> str:
        return f"Confirmation of {self.upload}"


class SavedMatching(models.Model):
    """What a user said of a file's columns, kept for their next file with the same headings."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    kind = models.CharField(max_length=32)
    signature = models.CharField(max_length=64, help_text="Of the headings, in any order.")
    answers = models.TextField(help_text="As JSON.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "kind", "signature"], name="one_saved_matching")
        ]

    def __str__(self) -> str:
        return f"Columns of {self.user}"


class SentRow(models.Model):
    """The change that a row became."""

    upload = models.ForeignKey(Upload, models.PROTECT, related_name="sent_rows")
    number = models.PositiveIntegerField()
    fingerprint = models.CharField(max_length=64, db_index=True)
    change = models.OneToOneField(Change, models.PROTECT)

    def __str__(self) -> str:
        return f"Row {self.number}"
