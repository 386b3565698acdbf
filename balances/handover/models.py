from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone

from balances.statements.models import Closing
from finance_portal.accounts.models import Account
from finance_portal.core.text import day

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-8-sig": "UTF-8 with a byte-order mark",
    "utf-16": "UTF-16",
    "cp1252": "Western (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp932": "Japanese (Shift JIS)",
}
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}


class Holds(models.TextChoices):
    JOURNAL = "journal"
    BILLING = "billing"


class Layout(models.Model):
    """The shape of a file that an accounting system imports. It replaces a preset of its name."""

    holds = models.CharField(max_length=16, choices=Holds, default=Holds.JOURNAL)
    name = models.CharField(max_length=40)
    columns = models.TextField()
    date_format = models.CharField(
        max_length=16, default="YYYY-MM-DD", help_text="Of YYYY or YY, MM or M, and DD or D."
    )
    delimiter = models.CharField(
        max_length=16, default="comma", choices={name: name.capitalize() for name in DELIMITERS}
    )
    decimal_comma = models.BooleanField(default=False, help_text="Write 1234,50 for 1234.50.")
    encoding = models.CharField(max_length=16, default="utf-8", choices=ENCODINGS)
    has_header = models.BooleanField("start with the headers", default=True)
    per_currency = models.BooleanField("one file per currency", default=False)
    most_rows = models.PositiveIntegerField(
        "most rows in a file",
        null=True,
        blank=True,
        validators=[MinValueValidator(3)],
        help_text="With the header. What is longer is split between entries or invoices.",
    )
    summary = models.BooleanField(
        "summary by ledger account",
        default=False,
        help_text="One entry per currency, with the net of each ledger account.",
    )
    credits_apart = models.BooleanField("credits in files of their own", default=False)
    due_days = models.PositiveSmallIntegerField(
        "days until payment is due", default=30, validators=[MaxValueValidator(999)]
    )

    class Meta:
        verbose_name = "journal layout"
        constraints = [
            models.UniqueConstraint(
                Lower("name"),
                "holds",
                name="layout_name_once",
                violation_error_message="Another layout has this name.",
            )
        ]

    def __str__(self) -> str:
        return self.name


class BillingLayout(Layout):
    """Gives the layouts that hold billing lines their own page in the admin."""

    class Meta:
        proxy = True


class Customer(models.Model):
    """The number that an advertiser has in the accounting system."""

    account = models.OneToOneField(Account, models.PROTECT, primary_key=True, related_name="+")
    number = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.number


class HandedOver(models.Model):
    """Few accounting systems refuse a second import, so the portal remembers the first."""

    layout = models.CharField(max_length=40)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    file_name = models.TextField()
    rows = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)

    class Meta:
        abstract = True

    @property
    def who(self) -> str:
        return str(self.by or "the command line")

    @property
    def in_words(self) -> str:
        return f"It was handed over as {self.layout} by {self.who} on {day(self.at)}."


class Handover(HandedOver):
    closing = models.ForeignKey(Closing, models.PROTECT, related_name="handovers")

    def __str__(self) -> str:
        return f"{self.closing} as {self.layout}"
