from django.conf import settings
from django.core.validators import MinValueValidator
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone

from balances.statements.models import Closing
from finance_portal.accounts.models import Account

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-8-sig": "UTF-8 with a byte-order mark",
    "utf-16": "UTF-16",
    "cp1252": "Western (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp932": "Japanese (Shift JIS)",
}
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}


class Layout(models.Model):
    """The shape of a file that an accounting system imports. It replaces a preset of its name."""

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
        help_text="With the header. A longer journal is split between entries.",
    )
    summary = models.BooleanField(
        "summary by ledger account",
        default=False,
        help_text="One entry per currency, with the net of each ledger account.",
    )

    class Meta:
        verbose_name = "journal layout"
        constraints = [
            models.UniqueConstraint(
                Lower("name"),
                name="layout_name_once",
                violation_error_message="Another layout has this name.",
            )
        ]

    def __str__(self) -> str:
        return self.name


class Customer(models.Model):
    """The number that an advertiser has in the accounting system."""

    account = models.OneToOneField(Account, models.PROTECT, primary_key=True, related_name="+")
    number = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.number


class Handover(models.Model):
    """Few accounting systems refuse a second import, so the portal remembers the first."""

    closing = models.ForeignKey(Closing, models.PROTECT, related_name="handovers")
    layout = models.CharField(max_length=40)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    file_name = models.TextField()
    rows = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)

    def __str__(self) -> str:
        return f"{self.closing} as {self.layout}"

    @property
    def who(self) -> str:
        return str(self.by or "the command line")
