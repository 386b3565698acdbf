"""The journal. The database refuses to alter it: see `balances.statements.triggers`."""

from django.db import models

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core.money import MoneyField

from .closing import Closing
from .ledger import Purpose
from .terms import Terms


class Move(models.TextChoices):
    """In the order of a balance's entries."""

    OPENING = "opening", "Opening"
    RECLASSIFIED = "reclassified", "Reclassification"
    ADDED = "added", "Funds added"
    REMOVED = "removed", "Funds removed"
    CAPPING = "capping", "Capping"
    SPENT = "funded_spent", "Spend"
    UNCAPPED_SPENT = "uncapped_spent", "Uncapped spend"
    SPENT_EARLIER = "spent_earlier", "Spend of earlier months"
    FEES = "fees", "Fees within spend"
    FEES_ON_TOP = "fees_on_top", "Fees on top of spend"
    NOT_BILLED = "not_billed", "Spend not billed"
    VALUE_ADD = "value_add", "Value add"
    VALUE_ADD_SPENT = "value_add_spent", "Value add spent"
    REFUNDED = "refunded", "Refund"
    WRITTEN_OFF = "written_off", "Write-off"
    FUNDS_EARLIER = "funds_earlier", "Funds of earlier months"
    DIFFERENCE = "difference", "Difference"


class Posting(models.Model):
    """One debit and its equal credit, which a negative amount swaps.

    A row without a debit is a movement that its terms keep out of the ledger. It is stored so
    that no later month takes it for one that was missed. A row without an amount is a problem.
    """

    closing = models.ForeignKey(Closing, models.CASCADE, related_name="postings")
    month = models.DateField()
    number = models.CharField(max_length=16, blank=True)
    entry = models.TextField()
    movement = models.CharField(max_length=16, choices=Move)
    terms = models.CharField(max_length=16, choices=Terms)
    debit = models.CharField(max_length=24, choices=Purpose, blank=True)
    credit = models.CharField(max_length=24, choices=Purpose, blank=True)
    billed_by = models.TextField()
    former_biller = models.TextField(blank=True, help_text="Of the debit, if that differs.")
    currency = models.CharField(max_length=3)
    amount = MoneyField(null=True)
    rounded = MoneyField(null=True, help_text="In whole cents, with earlier fractions carried.")
    estimated = models.BooleanField(default=False)
    problem = models.TextField(blank=True)

    balance = models.ForeignKey(Balance, models.PROTECT, related_name="+", db_index=False)
    account = models.ForeignKey(Account, models.PROTECT, related_name="+", db_index=False)
    account_name = models.TextField()
    name = models.TextField()
    po_number = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["balance", "month"], name="posting_by_balance")]

    def __str__(self) -> str:
        return self.number or self.entry


class Coding(models.Model):
    """The ledger account of a closing's postings. One without a code takes the first set."""

    closing = models.ForeignKey(Closing, models.CASCADE, related_name="codings", db_index=False)
    purpose = models.CharField(max_length=24, choices=Purpose)
    billed_by = models.TextField()
    currency = models.CharField(max_length=3)
    code = models.CharField(max_length=64, blank=True)
    name = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["closing", "purpose", "billed_by", "currency"], name="coding_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.name}"


class Opening(models.Model):
    """Where release 1.0 began to post a balance. Any other's books open when it is first seen."""

    balance = models.OneToOneField(Balance, models.PROTECT, primary_key=True, related_name="+")
    at = models.DateTimeField(null=True, help_text="Empty if its whole past was posted.")
    spent = MoneyField()

    def __str__(self) -> str:
        return f"{self.balance_id} at {self.at}"
