from django.db import models

from finance_portal.accounts.models import Account
from finance_portal.core.money import MoneyField


class Tally(models.Model):
    """What an account's listed records add up to, so that the overview need not read them all.

    `balances.tallies` writes it in the transaction that changes them.
    """

    account = models.ForeignKey(Account, models.CASCADE, db_index=False)
    currency = models.CharField(max_length=3)
    balances = models.PositiveIntegerField(default=0)
    total_deposited = MoneyField(null=True)
    total_spent = MoneyField(null=True)
    total_overspent = MoneyField(null=True)
    total_remaining = MoneyField(null=True)
    uncapped_spent = MoneyField(null=True)
    stopped = models.PositiveIntegerField("empty balances with live campaigns", default=0)
    unfunded = models.PositiveIntegerField("live campaigns without a funded balance", default=0)

    class Meta:
        verbose_name_plural = "tallies"
        constraints = [models.UniqueConstraint(fields=["account", "currency"], name="tally_once")]

    def __str__(self) -> str:
        return f"{self.account_id} in {self.currency}"
