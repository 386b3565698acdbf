"""What a version of a report changes. These are mere copies, made again when they are missing."""

from decimal import Decimal
from typing import NamedTuple

from django.db import models

from .fields import ExactMapField
from .report import Report


class Change(NamedTuple):
    label: str
    before: Decimal | str
    after: Decimal | str
    is_money: bool = True  # A further column may count clicks.

    @property
    def by(self) -> Decimal | None:
        if isinstance(self.before, Decimal) and isinstance(self.after, Decimal):
            return self.after - self.before
        return None


class VersionComparison(models.Model):
    """It counts once it is `ready`. `before` and `after` are working media, by currency."""

    report = models.ForeignKey(Report, models.CASCADE, related_name="comparisons")
    against = models.TextField(help_text="While the version waits, the stamp of those in use.")
    ready = models.BooleanField(default=False)
    before = ExactMapField(default=dict)
    after = ExactMapField(default=dict)

    def __str__(self) -> str:
        return f"Comparison of report {self.report_id}"


class Difference(models.Model):
    """Of one balance."""

    comparison = models.ForeignKey(
        VersionComparison, models.CASCADE, related_name="differences", db_index=False
    )
    account_id = models.CharField(max_length=64)
    balance_id = models.CharField(max_length=64)
    currency = models.CharField(max_length=3)
    account_name = models.TextField()
    balance_name = models.TextField()
    is_new = models.BooleanField()
    is_gone = models.BooleanField()
    size = models.FloatField(help_text="Of its largest change, only to sort by.")
    figures = models.JSONField(help_text="Each a `Change`, with its amounts as text.")
    words = models.JSONField(help_text="Each a label, and its text before and after.")

    class Meta:
        indexes = [models.Index(fields=["comparison", "-size", "id"], name="difference_by_size")]

    def __str__(self) -> str:
        return self.balance_name or self.balance_id

    @property
    def changes(self) -> list[Change]:
        figures = (
            Change(label, Decimal(was), Decimal(now), is_money)
            for label, was, now, is_money in self.figures
        )
        return [*figures, *(Change(*each) for each in self.words)]
