from datetime import timedelta

from django.db import models
from django.utils import timezone

MOST_ATTEMPTS = 10
KEPT_FOR = timedelta(days=30)


class Outgoing(models.Model):
    """A message that is tried at doubling intervals."""

    created_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    sent_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)

    class Meta:
        abstract = True

    def claim(self) -> bool:
        """Book the next try, which keeps other processes from this one and survives a crash."""
        last_try = self.attempts + 1 >= MOST_ATTEMPTS
        retry_at = None if last_try else timezone.now() + timedelta(minutes=2**self.attempts)
        unclaimed = self._row().filter(due_at=self.due_at)
        return bool(unclaimed.update(due_at=retry_at, attempts=self.attempts + 1))

    def mark_sent(self) -> None:
        self._row().update(due_at=None, sent_at=timezone.now(), error="")

    def mark_failed(self, error: str) -> None:
        self._row().update(error=error)

    @classmethod
    def forget_old(cls) -> None:
        cls._default_manager.filter(due_at=None, created_at__lt=timezone.now() - KEPT_FOR).delete()

    def _row(self) -> "models.QuerySet[Outgoing]":
        return type(self)._default_manager.filter(pk=self.pk)


class Mail(Outgoing):
    to = models.EmailField()
    subject = models.CharField(max_length=200)
    body = models.TextField()

    def __str__(self) -> str:
        return self.subject
