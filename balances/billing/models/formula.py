from django.conf import settings
from django.db import models
from django.utils import timezone

from balances.statements import months


class Formula(models.Model):
    """What is billed, as an admin confirmed it. A change is a new row, and the last one holds.

    Whether Criteo's spend includes value add is the books' `ValueAddRule`.
    """

    less_credit = models.BooleanField()
    less_value_add = models.BooleanField()
    credit_in_spend = models.BooleanField()
    unbillable_in_spend = models.BooleanField()
    columns = models.JSONField(help_text="The fields of each `amounts.recipe.Column`, by its key.")
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Formula {self.pk}"


class KeptFormula(models.Model):
    """The formula by which a month was first billed."""

    month = models.DateField(primary_key=True)
    formula = models.ForeignKey(Formula, models.PROTECT, related_name="kept")
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.formula} for {months.name(self.month)}"
