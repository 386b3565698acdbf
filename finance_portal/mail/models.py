from datetime import timedelta

from django.db import models
from django.utils import timezone

MOST_ATTEMPTS = 10
KEPT_FOR = timedelta(days=30)
# Far longer than the timeouts of one conversation with the mail server add up to.
ANSWERED_WITHIN = timedelta(minutes=5)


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


class Enclosure(models.Model):
    """A document that each address gets at most once. Its mails are kept for good."""

    name = models.TextField()
    content_type = models.CharField(max_length=100)
    content = models.BinaryField()
    sha256 = models.CharField(max_length=64)

    def __str__(self) -> str:
        return self.name


class State(models.TextChoices):
    WAITING = "waiting"
    SENT = "sent"
    FAILED = "failed", "Not sent"
    UNCONFIRMED = "unconfirmed"
    LEFT = "left", "Left as it is"


class Mail(Outgoing):
    to = models.EmailField()
    subject = models.CharField(max_length=200)
    body = models.TextField()
    sender_name = models.TextField(blank=True, default="")
    reply_to = models.EmailField(blank=True, default="")
    enclosure = models.ForeignKey(Enclosure, models.PROTECT, null=True, related_name="mails")
    offered_at = models.DateTimeField(null=True, help_text="Since then, the server may have it.")
    left_at = models.DateTimeField(null=True, help_text="When a person gave up on sending it.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["enclosure", "to"], name="enclosure_once")]
        indexes = [
            models.Index(fields=["enclosure"], condition=models.Q(sent_at=None), name="mail_unsent")
        ]

    def __str__(self) -> str:
        return self.subject

    @property
    def state(self) -> State:
        if self.sent_at:
            return State.SENT
        if self.left_at:
            return State.LEFT
        if self.offered_at:
            under_way = not self.error and timezone.now() - self.offered_at < ANSWERED_WITHIN
            return State.WAITING if under_way else State.UNCONFIRMED
        return State.WAITING if self.due_at else State.FAILED

    @classmethod
    def forget_old(cls) -> None:
        old = cls.objects.filter(due_at=None, created_at__lt=timezone.now() - KEPT_FOR)
        old.filter(enclosure=None).delete()
