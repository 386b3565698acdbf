"""A month's amounts beside what was released, stored so that pages are quick at any size."""

from django.db import models

from finance_portal.core.money import MoneyField
from finance_portal.core.ordering import BY_NAME

from .release import Billable


class Draft(models.Model):
    """It counts once it is `ready`, and is right while its two stamps are the month's."""

    month = models.DateField(db_index=True)
    sources = models.CharField(max_length=64, help_text="Of its reports, formula and releases.")
    stamp = models.CharField(max_length=64, help_text="Of all else that its amounts depend on.")
    ready = models.BooleanField(default=False)
    why_not = models.TextField(blank=True, help_text="Why nothing of it can be billed.")
    digest = models.CharField(max_length=64, help_text="Of the lines that are due.")
    begun_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Draft of {self.month:%B %Y}"


class Sums(models.Model):
    """In whole cents. All that is billed is null until an admin has said what that is."""

    working_media = MoneyField()
    to_invoice = MoneyField(null=True)
    fees = MoneyField(null=True, help_text="The part of `to_invoice` that is not media.")
    drawn_down = MoneyField(null=True)
    unbillable = MoneyField(help_text="Working media, as is `by_criteo`.")
    by_criteo = MoneyField()
    released = MoneyField()
    due = MoneyField(help_text="What the next release debits, or if negative credits.")

    class Meta:
        abstract = True


class DraftLine(Billable, Sums):
    draft = models.ForeignKey(Draft, models.CASCADE, related_name="lines", db_index=False)
    position = models.PositiveIntegerField(help_text="By advertiser, currency, PO and balance.")
    fees_due = MoneyField()

    class Meta:
        indexes = [
            models.Index(fields=["draft", "position"], name="draft_line_in_order"),
            models.Index(fields=["draft", "account_id"], name="draft_line_by_account"),
            models.Index("draft", BY_NAME, "id", condition=~models.Q(due=0), name="draft_line_due"),
        ]

    def __str__(self) -> str:
        return self.name or self.balance_id


class DraftTotal(Sums):
    """An advertiser's lines in one currency, added up."""

    draft = models.ForeignKey(Draft, models.CASCADE, related_name="totals")
    account_id = models.CharField(max_length=64)
    currency = models.CharField(max_length=3)
    lines_due = models.PositiveIntegerField(default=0)
    debits = MoneyField(default=0, help_text="The part of `due` that is not credited.")
    without_po = models.PositiveIntegerField(default=0, help_text="Debits with no PO number.")

    def __str__(self) -> str:
        return f"{self.account_id} in {self.currency}"
