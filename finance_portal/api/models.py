from django.conf import settings
from django.db import models
from django.utils import timezone

from finance_portal.tokens.models import Token

LONGEST_KEY = 255


class Key(models.Model):
    """An idempotency key that did something. It is committed with that, and never deleted."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    value = models.CharField(max_length=LONGEST_KEY)
    fingerprint = models.CharField(max_length=64, help_text="Of the route and the body's meaning.")
    # Not a foreign key: a restore recovers the key, but not its change.
    reference = models.CharField(max_length=16, db_index=True)
    cancels = models.BooleanField(default=False, help_text="It cancelled that change.")
    last_state = models.CharField(
        max_length=20, blank=True, help_text="Of a change that a restore has lost."
    )
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "value"], name="api_key_once")]

    def __str__(self) -> str:
        return self.value


class Gap(models.Model):
    """A time whose keys a restore lost. While one is open, a new key may be an old one's retry."""

    since = models.DateTimeField()
    until = models.DateTimeField(default=timezone.now)
    closed_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.since:%Y-%m-%d %H:%M %Z} to {self.until:%Y-%m-%d %H:%M %Z}"


class Count(models.Model):
    """A token's calls in one minute. Only used while Redis is down."""

    token = models.OneToOneField(Token, models.CASCADE, primary_key=True, related_name="+")
    minute = models.BigIntegerField()
    calls = models.PositiveIntegerField()

    def __str__(self) -> str:
        return str(self.calls)
