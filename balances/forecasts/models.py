from django.db import models

from finance_portal.accounts.models import Account
from finance_portal.core.money import MoneyField

ALL_ACCOUNTS = ""


class Reckoning(models.Model):
    """How far an account's forecasts and daily totals have been brought, in its own days."""

    account = models.OneToOneField(Account, models.CASCADE, primary_key=True)
    today = models.DateField(help_text="The day from which days left are counted.")
    read_on = models.DateField(help_text="Spend is known for the days before this one.")

    def __str__(self) -> str:
        return f"{self.account_id} on {self.today}"


class DailySpend(models.Model):
    """What an account spent on one of its days. A day without spend needs no row."""

    account_id = models.CharField(max_length=64, blank=True, help_text="Empty: all accounts.")
    day = models.DateField()
    currency = models.CharField(max_length=3)
    amount = MoneyField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["account_id", "day", "currency"], name="one_daily_sum")
        ]

    def __str__(self) -> str:
        return f"{self.currency} on {self.day}"
