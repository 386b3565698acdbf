import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone


class State(models.TextChoices):
    WAITING = "waiting"
    MAKING = "making", "Being made"
    READY = "ready"
    FAILED = "failed"


UNFINISHED = (State.WAITING, State.MAKING)


class Download(models.Model):
    """A file that a worker makes for one user. It is in the database, for every host to read."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    maker = models.CharField(max_length=64)
    params = models.JSONField()
    title = models.TextField()
    detail = models.TextField(blank=True)
    source = models.CharField(max_length=64, help_text="Where it was asked from, for the log.")
    asked_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField()

    state = models.CharField(max_length=8, choices=State, default=State.WAITING)
    claim = models.UUIDField(null=True, help_text="Only the worker that knows it may write.")
    seen_at = models.DateTimeField(null=True, help_text="That worker's last sign of life.")
    attempts = models.PositiveSmallIntegerField(default=0)
    done = models.PositiveBigIntegerField(default=0)
    total = models.PositiveBigIntegerField(default=0)
    problem = models.TextField(blank=True)

    role = models.CharField(max_length=20, help_text="The user's, when it was made.")
    accounts = models.JSONField(null=True, help_text="Their limit then, if they had one.")
    name = models.TextField(blank=True)
    size = models.PositiveBigIntegerField(default=0)
    fetched_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.title

    @property
    def unfinished(self) -> bool:
        return self.state in UNFINISHED

    @property
    def percent(self) -> int:
        """Never 100: the total may be an estimate, and the file has yet to be stored."""
        return min(99, self.done * 100 // self.total) if self.total else 0


class Chunk(models.Model):
    download = models.ForeignKey(Download, models.CASCADE, related_name="chunks", db_index=False)
    number = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["download", "number"], name="chunk_once")]

    def __str__(self) -> str:
        return f"Part {self.number}"
