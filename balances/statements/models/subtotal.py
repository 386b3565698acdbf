from decimal import Decimal

from django.db import models

from finance_portal.accounts.models import Account
from finance_portal.core.money import MoneyField

from .closing import Closing


class Subtotal(models.Model):
    """The sum of the known figures on an account's lines. For an open month it is a mere copy."""

    month = models.DateField()
    frozen_by = models.ForeignKey(Closing, models.CASCADE, null=True, related_name="subtotals")
    account = models.ForeignKey(Account, models.PROTECT, related_name="+", db_index=False)
    account_name = models.TextField(default="")
    billed_by = models.TextField()
    currency = models.CharField(max_length=3)

    opening = MoneyField(null=True)
    added = MoneyField(null=True)
    removed = MoneyField(null=True)
    capping = MoneyField(null=True)
    funded_spent = MoneyField(null=True)
    unreconciled = MoneyField(null=True, help_text="The net of the figures that are not known.")
    closing = MoneyField(null=True)
    uncapped_spent = MoneyField(null=True)
    value_add = MoneyField(null=True)
    left_on_ended = MoneyField(null=True)
    difference = MoneyField(null=True)
    value_add_spent = MoneyField(null=True)
    settled = MoneyField(null=True)
    doubt = MoneyField(null=True)

    balances = models.PositiveIntegerField(default=0)
    exceptions = models.PositiveIntegerField(default=0)
    waiting = models.PositiveIntegerField(default=0)
    estimates = models.PositiveIntegerField(default=0)
    leftovers = models.PositiveIntegerField(default=0)
    # How many lines lack each figure.
    no_opening = models.PositiveIntegerField(default=0)
    no_added = models.PositiveIntegerField(default=0)
    no_removed = models.PositiveIntegerField(default=0)
    no_capping = models.PositiveIntegerField(default=0)
    no_funded_spent = models.PositiveIntegerField(default=0)
    no_closing = models.PositiveIntegerField(default=0)
    no_uncapped_spent = models.PositiveIntegerField(default=0)

    class Meta:
        indexes = [models.Index(fields=["month", "frozen_by"], name="subtotal_by_month")]

    def __str__(self) -> str:
        return f"{self.account_id} in {self.month:%Y-%m}"


class TieOut(models.Model):
    """A month's statement beside its journal, in one currency. For an open month, a mere copy."""

    month = models.DateField()
    frozen_by = models.ForeignKey(Closing, models.CASCADE, null=True, related_name="tie_outs")
    currency = models.CharField(max_length=3)

    closing = MoneyField(default=0)
    closing_not_prepaid = MoneyField(default=0)
    funds = MoneyField(default=0, help_text="The journal's running total.")

    spent = MoneyField(default=0)
    spent_before_opening = MoneyField(default=0)
    spent_not_booked = MoneyField(default=0)
    spent_earlier = MoneyField(default=0, help_text="Of earlier months, and posted in this one.")
    revenue = MoneyField(default=0, help_text="The journal's, for the month.")
    fees = MoneyField(default=0, help_text="The part of `revenue` that is posted as fees.")
    fees_on_top = MoneyField(default=0, help_text="Outside `revenue`, as is the next.")
    not_billed = MoneyField(default=0)
    value_add_at_stake = MoneyField(
        default=0, help_text="The revenue to date that depends on the treatment of value add."
    )

    accounts_needed = models.JSONField(default=list, help_text="Pairs of purpose and biller.")

    def __str__(self) -> str:
        return f"{self.currency} in {self.month:%Y-%m}"

    @property
    def funds_difference(self) -> Decimal:
        return Decimal(self.funds - self.closing + self.closing_not_prepaid)

    @property
    def revenue_difference(self) -> Decimal:
        booked = self.spent - self.spent_before_opening - self.spent_not_booked
        return Decimal(self.revenue - booked - self.spent_earlier)

    @property
    def ties(self) -> bool:
        return not (self.funds_difference or self.revenue_difference)


class Draft(models.Model):
    """When an open month's subtotals were added up, and whether someone waits for newer ones."""

    month = models.DateField(primary_key=True)
    added_up_at = models.DateTimeField(null=True)
    wanted = models.BooleanField(default=False)
    tied_out_at = models.DateTimeField(null=True)
    tie_out_wanted = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"{self.month:%Y-%m}"
