from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from balances.statements import months
from finance_portal.accounts.models import Account

from .fields import ExactField, ExactMapField

MATCHED, UNBILLABLE_ROWS = models.Q(matched=True), models.Q(unbillable=True)
CREDITED, GIFTED = ~models.Q(credit=0), ~models.Q(value_add=0)


class Report(models.Model):
    """One version of a month's report. What counts of it is in `Total.stands`."""

    class State(models.TextChoices):
        ARRIVING = "arriving"
        QUEUED = "queued", "Waiting to be read"
        READING = "reading", "Being read"
        REFUSED = "refused"
        HELD = "held", "Waiting for a decision"
        SET_ASIDE = "set_aside", "Set aside"
        CURRENT = "current", "In use"
        REPLACED = "replaced"

    class Source(models.TextChoices):
        FETCHED = "fetched"
        UPLOADED = "uploaded"
        IMPORTED = "imported"
        REUSED = "reused", "Brought back"

    month = models.DateField(db_index=True)
    supply = models.ForeignKey(
        Account,
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="Empty for a file of no known supply account, or of several.",
    )
    state = models.CharField(max_length=16, choices=State, default=State.ARRIVING)
    source = models.CharField(max_length=16, choices=Source)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    file_name = models.TextField()
    size = models.PositiveBigIntegerField(default=0)
    sha256 = models.CharField(max_length=64, blank=True)
    row_count = models.PositiveIntegerField(default=0)
    further = models.JSONField(
        default=dict, help_text="The headers that the portal does not know, by their keys."
    )
    wordy = models.JSONField(
        default=list, help_text="The keys of further columns with a cell that is no number."
    )
    stood_at = models.DateTimeField(null=True, help_text="When it came into use.")
    seen_again_at = models.DateTimeField(null=True, help_text="When the same file last came again.")
    working_at = models.DateTimeField(null=True, help_text="Its reader's last sign of life.")
    readings = models.PositiveSmallIntegerField(default=0)
    problem = models.TextField(blank=True, help_text="Why it was refused.")
    doubts = models.JSONField(default=list, help_text="Why it was held.")
    notes = models.JSONField(default=list)
    decided_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    decided_at = models.DateTimeField(null=True)
    reason = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Billing report for {months.name(self.month)}"

    def get_absolute_url(self) -> str:
        return reverse("billing:version", args=[self.month, self.pk])

    @property
    def tone(self) -> str:
        return {"current": "active", "held": "warning", "refused": "danger"}.get(self.state, "")

    @property
    def is_pending(self) -> bool:
        return self.state in (self.State.ARRIVING, self.State.QUEUED, self.State.READING)


class Piece(models.Model):
    """A compressed stretch of a report's raw file, so that no file is ever in memory whole."""

    report = models.ForeignKey(Report, models.CASCADE, related_name="pieces")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"Piece of report {self.report_id}"


class Figures(models.Model):
    """Unrounded. `further` has the numbers of the further columns, by key, without the zeros."""

    working_media = ExactField()
    credit = ExactField()
    value_add = ExactField()
    further = ExactMapField(default=dict)

    class Meta:
        abstract = True


class Total(Figures):
    """The sum of a report's rows that agree in all from `account_id` to `budget_model`.

    So a balance can have several. The IDs are the report's, which the portal may not know.
    """

    report = models.ForeignKey(Report, models.CASCADE, related_name="totals")
    month = models.DateField()
    stands = models.BooleanField(default=False)
    replaced_by = models.ForeignKey(Report, models.PROTECT, null=True, related_name="+")
    matched = models.BooleanField(
        default=False, help_text="On reading it, the portal had this balance in this account."
    )

    account_id = models.CharField(max_length=64)
    balance_id = models.CharField(max_length=64, blank=True)
    currency = models.CharField(max_length=3)
    retailer = models.TextField(blank=True)
    unbillable = models.BooleanField()
    budget_model = models.TextField(
        blank=True, help_text="Who bills: Retailer or Criteo. Empty where the report does not say."
    )

    supply_id = models.CharField(max_length=64, blank=True)
    account_name = models.TextField(blank=True)
    category = models.TextField(blank=True)
    service = models.TextField(blank=True)
    balance_name = models.TextField(blank=True)
    po_number = models.TextField(blank=True)
    payment_option = models.TextField(blank=True)

    class Meta:
        indexes = [
            models.Index(
                fields=["month", "balance_id"],
                condition=models.Q(stands=True),
                name="total_by_balance",
            ),
            models.Index(
                fields=["month", "account_id"],
                condition=models.Q(stands=True),
                name="total_by_account",
            ),
            models.Index(fields=["report"], condition=~MATCHED, name="total_unmatched"),
            models.Index(
                fields=["report"], condition=CREDITED | GIFTED | UNBILLABLE_ROWS, name="total_rare"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.balance_id} in report {self.report_id}"


class Row(Figures):
    """A line item's part of a total. Rows that the file splits or repeats are added up."""

    total = models.ForeignKey(Total, models.CASCADE, related_name="rows")
    campaign_id = models.TextField(blank=True)
    campaign_name = models.TextField(blank=True)
    line_item_id = models.TextField(blank=True)
    line_item_name = models.TextField(blank=True)
    texts = models.JSONField(default=dict, help_text="Its other cells, by key.")

    def __str__(self) -> str:
        return self.line_item_name or self.line_item_id
