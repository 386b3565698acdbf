from django.conf import settings
from django.db import models
from django.utils import timezone

from finance_portal.accounts.models import Account

from .report import Report


class Fetch(models.Model):
    """Getting one report from Criteo: asking, waiting and collecting, with a few tries."""

    class State(models.TextChoices):
        OPEN = "open"
        DONE = "done"
        FAILED = "failed"
        REFUSED = "refused"
        DENIED = "denied"

    class Why(models.TextChoices):
        MONTH_END = "month_end"
        FINAL = "final"
        BACK_FILL = "back_fill"
        REQUEST = "request"

    supply = models.ForeignKey(Account, models.PROTECT, related_name="+")
    month = models.DateField()
    why = models.CharField(max_length=16, choices=Why)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=16, choices=State, default=State.OPEN)
    due_at = models.DateTimeField(default=timezone.now)
    request_id = models.TextField(blank=True, help_text="Criteo's.")
    asked_at = models.DateTimeField(null=True)
    failures = models.PositiveSmallIntegerField(default=0)
    problem = models.TextField(blank=True)
    trace_id = models.TextField(blank=True)
    report = models.ForeignKey(Report, models.SET_NULL, null=True, related_name="+")
    ended_at = models.DateTimeField(null=True)

    class Meta:
        verbose_name_plural = "fetches"
        constraints = [
            models.UniqueConstraint(
                fields=["supply", "month"], condition=models.Q(state="open"), name="one_open_fetch"
            )
        ]

    def __str__(self) -> str:
        return f"Fetch of {self.month:%Y-%m} for {self.supply_id}"
