from django.db import models

from balances.models import Balance
from finance_portal.core.money import MoneyField


class Reported(models.Model):
    """What a billing report that ties says of a balance's month, whether or not that is closed."""

    balance = models.ForeignKey(Balance, models.PROTECT, related_name="+", db_index=False)
    month = models.DateField()
    ends_at = models.DateTimeField()
    start_spend = MoneyField(help_text="By the statement, as is the next.")
    end_spend = MoneyField()

    fees = MoneyField(help_text="Those that Criteo's spend includes.")
    fees_on_top = MoneyField(help_text="Those that it leaves out, and that are billed.")
    not_billed = MoneyField(help_text="What it includes, value add apart, that nobody pays for.")
    value_add = MoneyField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["balance", "month"], name="reported_once")]

    def __str__(self) -> str:
        return f"{self.balance_id} in {self.month:%Y-%m}"
