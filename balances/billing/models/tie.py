"""The tie-out and the fees as they were last worked out. All but `Acceptance` are mere copies."""

from decimal import Decimal

from django.conf import settings
from django.db import models
from django.utils import timezone

from balances.statements import months
from finance_portal.core.money import MoneyField

# The number is in the template because SQLite matches no index to a bound parameter.
SIZE_OF_DIFFERENCE = models.Func("difference", template="ABS(COALESCE(%(expressions)s, 0))")


class Reconciliation(models.Model):
    """When a month's report was last compared with its statement, and from what."""

    month = models.DateField(primary_key=True)
    inputs = models.CharField(max_length=64, blank=True)
    at = models.DateTimeField(null=True)
    wanted = models.BooleanField(default=False)
    counts = models.JSONField(null=True, help_text="Of its ties of each kind, in all accounts.")

    def __str__(self) -> str:
        return months.name(self.month)


class Tie(models.Model):
    """A balance's month by the report and by the statement. The portal may not know the IDs."""

    class Verdict(models.TextChoices):
        TIES = "ties"
        CLOSE = "close", "Ties closely"
        ACCEPTED = "accepted"
        DIFFERS = "differs"
        NOT_COMPARED = "not_compared", "Not compared"

    month = models.DateField()
    account_id = models.CharField(max_length=64)
    account_name = models.TextField()
    balance_id = models.CharField(max_length=64)
    name = models.TextField()
    po_number = models.TextField()
    currency = models.CharField(max_length=3)
    search_text = models.TextField()

    reported = MoneyField(null=True, help_text="The report's figure, as Criteo's spend counts it.")
    spent = MoneyField(null=True, help_text="The rise in Criteo's spend, by the statement.")
    difference = MoneyField(null=True)
    verdict = models.CharField(max_length=16, choices=Verdict)
    cause = models.TextField(blank=True)
    remark = models.TextField(blank=True, help_text="Why who bills it is in doubt.")
    off_by = MoneyField(
        null=True, help_text="By how much a closed month's estimated cut-off fell short."
    )
    firm = models.BooleanField(help_text="Both ends of the month were read near midnight.")

    unknown = models.BooleanField()
    unreported = models.BooleanField()
    no_po = models.BooleanField()
    past_cap = MoneyField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=["month", "balance_id"], name="tie_by_balance"),
            models.Index("month", SIZE_OF_DIFFERENCE, "id", name="tie_by_difference"),
            models.Index(
                fields=["month"], condition=models.Q(verdict="differs"), name="tie_differing"
            ),
        ]

    def __str__(self) -> str:
        return self.name or self.balance_id or "No balance"

    @property
    def holds(self) -> bool:
        """Whether the books go by the report."""
        return self.verdict in (self.Verdict.TIES, self.Verdict.CLOSE, self.Verdict.ACCEPTED)

    @property
    def can_be_accepted(self) -> bool:
        return self.verdict == self.Verdict.DIFFERS and self.reported is not None

    @property
    def tone(self) -> str:
        return (
            "success" if self.holds else "warning" if self.verdict == self.Verdict.DIFFERS else ""
        )


class Acceptance(models.Model):
    """An approver's word that the report is right, for as long as the difference stays this."""

    month = models.DateField(db_index=True)
    balance_id = models.CharField(max_length=64)
    difference = MoneyField()
    reason = models.TextField()
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.balance_id} in {months.name(self.month)}"


class FeeTotal(models.Model):
    """One fee of one account in one month, without its unbillable rows."""

    month = models.DateField()
    account_id = models.CharField(max_length=64)
    account_name = models.TextField()
    currency = models.CharField(max_length=3)
    search_text = models.TextField()
    header = models.TextField()
    billed = models.BooleanField()
    amount = MoneyField()
    working_media = MoneyField(help_text="Of the line items that carry the fee.")
    rates = models.JSONField(
        default=list, help_text="Those that were set, in order. A null is a time without one."
    )
    while_off = MoneyField(null=True, help_text="Charged where its switch was off all month.")

    class Meta:
        indexes = [
            models.Index(fields=["month"], name="fee_total_by_month"),
            models.Index(fields=["account_id", "month"], name="fee_total_by_account"),
        ]

    def __str__(self) -> str:
        return f"{self.header} of {self.account_name}"

    @property
    def effective_rate(self) -> Decimal | None:
        return round(self.amount / self.working_media, 4) if self.working_media else None

    @property
    def rates_set(self) -> list[Decimal | None]:
        return [None if rate is None else Decimal(rate) for rate in self.rates]
