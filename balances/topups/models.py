from django.conf import settings
from django.db import models

from balances.models import Balance
from finance_portal.changes.models import Change
from finance_portal.core import money
from finance_portal.core.text import count


class Rule(models.Model):
    """Adds `amount` when either threshold is passed, up to `ceiling` in a month."""

    balance = models.OneToOneField(Balance, models.PROTECT, related_name="top_up_rule")
    below_amount = money.MoneyField(null=True)
    below_days = models.PositiveSmallIntegerField(null=True)
    amount = money.MoneyField()
    ceiling = money.MoneyField()
    enabled = models.BooleanField(default=True)
    stopped_because = models.TextField(blank=True, help_text="Why the portal switched it off.")
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT)
    granted_by = models.ForeignKey(Change, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=models.Q(amount__gt=0, ceiling__gte=models.F("amount")),
                name="top_up_within_ceiling",
            ),
            models.CheckConstraint(
                condition=~models.Q(below_amount=None, below_days=None), name="top_up_has_a_trigger"
            ),
        ]

    def __str__(self) -> str:
        return f"Top-up rule: {self.balance}"

    @property
    def is_triggered(self) -> bool:
        pairs = (
            (self.balance.remaining, self.below_amount),
            (self.balance.days_left, self.below_days),
        )
        return any(now is not None and level and now < level for now, level in pairs)

    @property
    def trigger(self) -> str:
        amount = self.below_amount and money.display(self.below_amount, self.balance.currency)
        days = self.below_days and count(self.below_days, "day")
        return " or ".join(str(each) for each in (amount, days) if each)


class TopUp(models.Model):
    """Ties a change to the rule that asked for it."""

    rule = models.ForeignKey(Rule, models.PROTECT, related_name="top_ups")
    change = models.OneToOneField(Change, models.PROTECT, related_name="top_up")

    def __str__(self) -> str:
        return str(self.change)
