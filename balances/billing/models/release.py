"""What was billed. The database refuses to alter it: see `balances.billing.runs.triggers`."""

from decimal import Decimal

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from balances.handover.models import HandedOver
from balances.statements import months
from finance_portal.core.money import MoneyField


class Release(models.Model):
    """One run of billing, or the record that a month was billed outside the portal."""

    number = models.CharField(max_length=9, unique=True)
    month = models.DateField(help_text="Its lines can be of other months.")
    run = models.PositiveSmallIntegerField()
    by_hand = models.BooleanField(default=False)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    note = models.TextField(blank=True)
    seal = models.CharField(max_length=64, unique=True, help_text="Of what its approver saw.")

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("billing:release", args=[self.number])


class Covered(models.Model):
    """A release brought this month up to date, even if that took no line."""

    release = models.ForeignKey(Release, models.PROTECT, to_field="number", related_name="covered")
    month = models.DateField(db_index=True)

    def __str__(self) -> str:
        return f"{months.name(self.month)} in {self.release_id}"


class Withdrawal(models.Model):
    """A month was not billed by hand after all, so that record's lines count for nothing."""

    release = models.OneToOneField(
        Release, models.PROTECT, to_field="number", related_name="withdrawal"
    )
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    reason = models.TextField()

    def __str__(self) -> str:
        return f"Withdrawal of {self.release_id}"


class Billable(models.Model):
    """Whom a month's spend on a balance is billed to. The portal may not know the IDs."""

    month = models.DateField(help_text="In which it was spent.")
    account_id = models.CharField(max_length=64)
    balance_id = models.CharField(max_length=64, blank=True)
    po_number = models.TextField(blank=True)
    currency = models.CharField(max_length=3)

    account_name = models.TextField()
    name = models.TextField(blank=True)
    billed_by = models.TextField()
    terms = models.CharField(max_length=16)
    search_text = models.TextField()

    class Meta:
        abstract = True


class ReleasedLine(Billable):
    """A debit, or with a negative amount a credit. Lines of one `document` go on one invoice."""

    release = models.ForeignKey(Release, models.PROTECT, to_field="number", related_name="lines")
    number = models.CharField(max_length=16, unique=True)
    document = models.CharField(max_length=16)
    corrects = models.BooleanField(help_text="Its month was billed before.")
    amount = MoneyField()
    fees = MoneyField(help_text="The part of the amount that is not media.")

    class Meta:
        indexes = [
            models.Index(fields=["month"], name="released_by_month"),
            models.Index(fields=["account_id", "month"], name="released_by_account"),
            # A release's totals are read from this alone.
            models.Index(fields=["release", "currency", "amount"], name="released_amounts"),
        ]

    def __str__(self) -> str:
        return self.number

    @property
    def media(self) -> Decimal:
        amount: Decimal = self.amount - self.fees
        return amount

    @property
    def type(self) -> str:
        return "Credit" if self.amount < 0 else "Debit"

    @property
    def description(self) -> str:
        charged = "Retail media," if self.media else "Retail media fees,"
        what = "Correction for" if self.corrects else charged
        about = [self.name, self.po_number]
        return ", ".join(filter(None, [f"{what} {months.name(self.month)}", *about]))


class ReleaseHandover(HandedOver):
    release = models.ForeignKey(
        Release, models.PROTECT, to_field="number", related_name="handovers"
    )

    def __str__(self) -> str:
        return f"{self.release_id} as {self.layout}"


class Loss(models.Model):
    """A restore that lost whatever was released after its backup was made."""

    since = models.DateTimeField()
    restored_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Releases since {self.since}"
