from django.conf import settings
from django.db import models
from django.utils import timezone

from balances.models import Balance
from finance_portal.core.money import MoneyField


class Leftover(models.Model):
    """What became of money on an ended or vanished balance. Criteo is not told."""

    class Kind(models.TextChoices):
        REFUND = "refunded", "Refund"
        WRITE_OFF = "written_off", "Write-off"

    balance = models.ForeignKey(Balance, models.PROTECT, related_name="+")
    month = models.DateField()
    kind = models.CharField(max_length=16, choices=Kind)
    amount = MoneyField()
    reason = models.TextField()
    recorded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)
    withdrawn_in = models.DateField(null=True, help_text="The first month that it is not in.")

    class Meta:
        constraints = [
            models.CheckConstraint(condition=models.Q(amount__gt=0), name="leftover_is_positive")
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} in {self.month:%B %Y}"
