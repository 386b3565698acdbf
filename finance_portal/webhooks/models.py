import secrets

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from finance_portal.mail.models import Outgoing

# Each is posted to from a thread of its own.
MOST_ENDPOINTS = 20
WAITING = models.Q(due_at__isnull=False)
GIVEN_UP = models.Q(due_at=None, sent_at=None)


class Form(models.TextChoices):
    STANDARD = "standard"
    SLACK = "slack"


class Endpoint(models.Model):
    """An address that gets events. It may hold a password, so only its host is ever shown."""

    name = models.CharField(max_length=60)
    form = models.CharField(max_length=10, choices=Form, default=Form.STANDARD)
    encrypted_url = models.TextField()
    host = models.TextField(blank=True)
    types = models.JSONField(default=list, help_text="Of the events that it gets.")
    encrypted_secret = models.TextField(blank=True)
    old_secrets = models.JSONField(
        default=dict, help_text="Each encrypted, with the Unix time until which it signs too."
    )
    set_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    set_at = models.DateTimeField(default=timezone.now)
    paused_because = models.TextField(blank=True, help_text="Events wait while this is set.")

    last_event_at = models.DateTimeField(null=True)
    busy_until = models.DateTimeField(null=True, help_text="A worker is posting to it.")
    resting_until = models.DateTimeField(null=True)
    tried_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True, help_text="Of its last attempt.")
    failing_for = models.DurationField(null=True, help_text="Less the time that nothing was tried.")
    missed_events = models.BooleanField(
        default=False, help_text="One was given up, and no admin has dealt with that."
    )

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("webhooks:detail", args=[self.pk])

    @property
    def is_slack(self) -> bool:
        return self.form == Form.SLACK

    @property
    def title(self) -> str:
        return "The alert webhook" if self.is_slack else f"The webhook “{self.name}”"

    @property
    def status(self) -> tuple[str, str]:
        """A label and its tone."""
        if self.paused_because:
            return "Paused", "warning"
        if self.error:
            return "Failing", "danger"
        if self.missed_events:
            return "Missed events", "warning"
        return ("Working", "success") if self.tried_at else ("Not tried yet", "info")


def new_event_id() -> str:
    """Random, so that a restored database never gives an old ID to a new event."""
    return f"msg_{secrets.token_hex(14)}"


class Delivery(Outgoing):
    """One event for one endpoint. `attempts` starts from zero when it is sent again."""

    endpoint = models.ForeignKey(Endpoint, models.CASCADE, related_name="deliveries")
    event_id = models.CharField(max_length=32, default=new_event_id)
    type = models.CharField(max_length=50)
    subject = models.TextField()
    body = models.TextField(help_text="The same at every attempt.")
    history = models.JSONField(default=list, help_text="The latest attempts, oldest first.")

    class Meta:
        verbose_name_plural = "deliveries"
        indexes = [
            models.Index(fields=["endpoint", "due_at", "id"], condition=WAITING, name="event_due"),
            models.Index(fields=["endpoint"], condition=GIVEN_UP, name="event_given_up"),
        ]

    def __str__(self) -> str:
        return self.event_id

    def get_absolute_url(self) -> str:
        return reverse("webhooks:delivery", args=[self.endpoint_id, self.pk])

    @property
    def status(self) -> tuple[str, str]:
        """A label and its tone."""
        if self.due_at:
            return ("To be tried again", "warning") if self.error else ("Waiting", "info")
        return ("Delivered", "success") if self.sent_at else ("Given up", "danger")
