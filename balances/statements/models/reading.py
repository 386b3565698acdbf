from django.db import models

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core.money import MoneyField


class Basis(models.TextChoices):
    """How the spend to date at one end of a month is known."""

    READ = "read", "Read from Criteo"
    UNCHANGED = "unchanged", "The same before and after the turn of the month"
    NOTHING_YET = "nothing_yet", "Nothing had been spent yet"
    LAST_SEEN = "last_seen", "As last listed by Criteo"
    LATEST = "latest", "The latest figure from Criteo"
    NOT_INCLUDED = "not_included", "Not on the previous statement"
    FIRST_SEEN = "first_seen", "As first seen by the portal"
    ESTIMATED = "estimated", "Estimated from the readings on either side"
    UNREAD = "unread", "The last seen: nothing has been read since"
    ENTERED = "entered", "Entered by an approver"
    REPORTED = "reported", "From Criteo's billing report"
    NONE = "none", "No reading"


# The portal did not read these itself.
TOLD = (Basis.ENTERED, Basis.REPORTED)


class Reading(models.Model):
    """An account's first complete read in a month, or after it if the month passed without one."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="+", db_index=False)
    month = models.DateField(db_index=True)
    taken_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["account", "month"], name="reading_once")]

    def __str__(self) -> str:
        return f"{self.account_id} for {self.month:%Y-%m}"


class Cutoff(models.Model):
    """The observation that stands for the start of a month. A copy, so thinning cannot touch it."""

    balance = models.ForeignKey(Balance, models.PROTECT, related_name="+", db_index=False)
    month = models.DateField()
    basis = models.CharField(max_length=16, choices=Basis)
    taken_at = models.DateTimeField()
    spent = MoneyField()
    deposited = MoneyField(null=True)
    doubt = MoneyField(null=True, help_text="The most by which the spend can be off.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["balance", "month"], name="cutoff_once")]
        indexes = [
            models.Index(
                fields=["month"], condition=models.Q(basis="entered"), name="cutoff_entered"
            )
        ]

    def __str__(self) -> str:
        return f"{self.balance_id} for {self.month:%Y-%m}"


class Relabelling(models.Model):
    """What a balance was called until a moment. Criteo's history says nothing of who bills."""

    balance = models.ForeignKey(Balance, models.PROTECT, related_name="+")
    until = models.DateTimeField()
    name = models.TextField()
    po_number = models.TextField()
    billed_by = models.TextField()

    def __str__(self) -> str:
        return f"{self.name} until {self.until}"


class Thinning(models.Model):
    """The day on which an account's observations were last thinned."""

    account = models.OneToOneField(Account, models.PROTECT, primary_key=True, related_name="+")
    day = models.DateField()

    def __str__(self) -> str:
        return f"{self.account_id} on {self.day}"
