from contextlib import suppress
from datetime import date

from django.db import models

from finance_portal.changes.models import Change
from finance_portal.core import money, text
from finance_portal.criteo.records import history_amount

from .balance import Balance


class EntryType(models.TextChoices):
    CREATED = "balance_created", "Created"
    ADDED = "balance_added", "Funds added"
    REMOVED = "balance_removed", "Funds removed"
    CAPPED = "balance_capped", "Capped"
    UNCAPPED = "balance_uncapped", "Uncapped"
    VALUE_ADD = "value_add", "Value add"
    NAME = "balance_name", "Name"
    START_DATE = "start_date", "Start date"
    END_DATE = "end_date", "End date"
    PO_NUMBER = "retailer_po_number", "PO number"
    CRITEO_PO_NUMBER = "criteo_po_number", "Criteo PO number"
    RETAILER = "retailer_id", "Retailer"


FUNDS_TYPES = (EntryType.ADDED, EntryType.REMOVED)
RESETTING_TYPES = (EntryType.CREATED, EntryType.CAPPED, EntryType.UNCAPPED)
MONEY_TYPES = (*FUNDS_TYPES, *RESETTING_TYPES, EntryType.VALUE_ADD)
DESCRIBING_TYPES = (EntryType.NAME, EntryType.PO_NUMBER, EntryType.CAPPED, EntryType.UNCAPPED)
# Not `type__in`: SQLite matches no partial index to a list of bound parameters.
DESCRIBING = models.Q(*(("type", each.value) for each in DESCRIBING_TYPES), _connector="OR")


class HistoryEntry(models.Model):
    """A line of Criteo's history of a balance. Criteo gives it no ID, and two can be identical."""

    balance = models.ForeignKey(Balance, models.PROTECT, related_name="history", db_index=False)
    at = models.DateTimeField()
    type = models.TextField()
    user = models.TextField("Criteo user", blank=True)
    memo = models.TextField(blank=True)
    previous = models.TextField(blank=True)
    current = models.TextField(blank=True)
    amount = money.MoneyField(null=True, help_text="Current minus previous, where those are money.")
    change = models.ForeignKey(Change, models.PROTECT, null=True, related_name="history")
    unexplained = models.BooleanField(
        default=False, help_text="Not yet tied to a change of ours, nor reported as an outside one."
    )

    class Meta:
        verbose_name_plural = "history entries"
        indexes = [
            models.Index(fields=["balance", "at"], name="history_by_balance"),
            models.Index(fields=["id"], condition=DESCRIBING, name="history_describing"),
        ]

    def __str__(self) -> str:
        return f"{self.label} at {self.at}"

    @property
    def label(self) -> str:
        return (
            EntryType(self.type).label if self.type in EntryType.values else text.words(self.type)
        )

    @property
    def previous_text(self) -> str:
        return self._shown(self.previous)

    @property
    def current_text(self) -> str:
        return self._shown(self.current)

    def _shown(self, value: str) -> str:
        if self.type in MONEY_TYPES and (amount := history_amount(value)) is not None:
            return money.display(amount, self.balance.currency)
        if self.type in (EntryType.START_DATE, EntryType.END_DATE):
            with suppress(ValueError):
                return text.day(date.fromisoformat(value[:10]))
        return value
