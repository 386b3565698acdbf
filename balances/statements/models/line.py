from decimal import Decimal

from django.db import models
from django.db.models import F

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core import money
from finance_portal.core.money import MoneyField

from .closing import Closing
from .reading import Basis
from .terms import Terms


class Note(models.TextChoices):
    NO_HISTORY = "no_history", "Criteo's history has not been loaded yet."
    HISTORY_LOST = "history_lost", "Its history could not be read from Criteo."
    HISTORY_BEHIND = "history_behind", "Criteo's history has not caught up with the deposit yet."
    DIFFERENCE = "difference", "Criteo's history does not agree with the deposit it reports."
    NO_START = "no_start", "No reading of spend at the start of the month."
    NO_END = "no_end", "No reading of spend at the end of the month."
    NO_OPENING = "no_opening", "The month before was closed without its history."
    GONE = "gone", "No longer listed by Criteo: the figures are the last seen."
    RETIRED = "retired", "Its account was retired when Criteo stopped answering for it."
    FIRST = "first", "Found after last month was closed: includes all earlier deposits and spend."
    LATE = "late", "Includes entries that arrived after their own month was closed."
    CAPPED = "capped", "Capped during the month."
    UNCAPPED = "uncapped", "Uncapped during the month."
    SPEND_FELL = "spend_fell", "Criteo took back more spend than it added."
    OVERSPENT = "overspent", "Spend has passed the deposit."
    OPENED = "opened", "First seen during the month: the figures start there."
    ESTIMATED = "estimated", "Spend at the end of the month is an estimate."
    FAR_READING = "far_reading", "Spend was read over half an hour from the end of the month."
    ENTERED = "entered", "An approver entered the spend at the end of the month."
    REPORTED = "reported", "Spend at the end of the month is from Criteo's billing report."
    ABSORBS = "absorbs", "Opens from an estimate, and absorbs its error."
    HISTORY_FOUND = "history_found", "Its history has been read since last month was closed."
    REBILLED = "rebilled", "Who bills it has changed since last month."
    VALUE_ADD_SPENT = "value_add_spent", "Spend that value add paid for is left out."
    SETTLED = "settled", "Removed includes a refund or write-off, made in the books only."
    ACCEPTED = "accepted", "This was accepted when an earlier month was closed."


# These pass by themselves, and a month cannot be closed until they have.
WAITING = frozenset({Note.NO_HISTORY, Note.HISTORY_BEHIND})
EXCEPTIONS = WAITING | {
    Note.HISTORY_LOST,
    Note.DIFFERENCE,
    Note.NO_START,
    Note.NO_END,
    Note.NO_OPENING,
    Note.GONE,
    Note.ESTIMATED,
}
IN_DOUBT = frozenset({Note.ESTIMATED, Note.FAR_READING})
_MOVES = ("added", "removed", "capping")
# The figures of a line, by whether its balance is capped at the month's start and at its end.
_DUE = {
    (True, True): ("opening", *_MOVES, "funded_spent", "closing"),
    (True, False): ("opening", *_MOVES, "uncapped_spent"),
    (False, True): (*_MOVES, "funded_spent", "closing"),
    (False, False): ("uncapped_spent",),
}


class Line(models.Model):
    """A balance's month. It is saved only when the month is closed.

    A figure is None where it is not known, or where an uncapped balance has no such thing.
    """

    frozen_by = models.ForeignKey(Closing, models.CASCADE, related_name="lines", db_index=False)
    balance = models.ForeignKey(Balance, models.PROTECT, related_name="+", db_index=False)
    account = models.ForeignKey(Account, models.PROTECT, related_name="+", db_index=False)
    account_name = models.TextField(default="")
    name = models.TextField()
    po_number = models.TextField()
    billed_by = models.TextField()
    terms = models.CharField(max_length=16, choices=Terms, default=Terms.PREPAID)
    currency = models.CharField(max_length=3)
    starts_at = models.DateTimeField()
    ends_at = models.DateTimeField()

    opening = MoneyField(null=True)
    added = MoneyField(null=True)
    removed = MoneyField(null=True)
    capping = MoneyField(null=True, help_text="Funds that came with a cap, or left with one.")
    spent = MoneyField(null=True)
    closing = MoneyField(null=True)
    value_add = MoneyField(null=True)
    left_on_ended = MoneyField(null=True)
    difference = MoneyField(null=True, help_text="Criteo's deposit less what its history gives.")
    value_add_spent = MoneyField(null=True, help_text="Criteo's spend less `spent`.")
    settled = MoneyField(null=True, help_text="The part of `removed` that Criteo does not know of.")
    doubt = MoneyField(null=True, help_text="The most by which the closing can be off.")

    start_deposit = MoneyField(null=True, help_text="By history. Empty while uncapped.")
    start_spend = MoneyField(null=True)
    start_basis = models.CharField(max_length=16, choices=Basis)
    start_read_at = models.DateTimeField(null=True)
    end_deposit = MoneyField(null=True)
    end_spend = MoneyField(null=True)
    end_basis = models.CharField(max_length=16, choices=Basis)
    end_read_at = models.DateTimeField(null=True)
    end_value_add_spent = MoneyField(null=True, help_text="To date, as is the next.")
    end_settled = MoneyField(null=True)

    notes = models.JSONField(default=list)
    dormant = models.BooleanField(default=False, help_text="Over and empty, so not shown.")

    class Meta:
        indexes = [models.Index(fields=["frozen_by", "account"], name="line_by_account")]
        constraints = [
            models.UniqueConstraint(fields=["frozen_by", "balance"], name="line_once"),
            models.CheckConstraint(
                condition=models.Q(
                    closing=F("opening") + F("added") - F("removed") + F("capping") - F("spent")
                ),
                name="line_adds_up",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def capped(self) -> bool:
        return self.end_deposit is not None

    @property
    def funded_spent(self) -> Decimal | None:
        return self.spent if self.capped else None

    @property
    def uncapped_spent(self) -> Decimal | None:
        return None if self.capped else self.spent

    @property
    def unknown(self) -> set[str]:
        """The figures that the line should have, and lacks."""
        due = _DUE[self.start_deposit is not None, self.capped]
        return {figure for figure in due if getattr(self, figure) is None}

    @property
    def is_waiting(self) -> bool:
        return not WAITING.isdisjoint(self.notes)

    @property
    def has_exception(self) -> bool:
        return not EXCEPTIONS.isdisjoint(self.notes) and Note.ACCEPTED not in self.notes

    @property
    def estimated(self) -> bool:
        return not IN_DOUBT.isdisjoint(self.notes)

    @property
    def leftover(self) -> Decimal | None:
        """Prepaid money that can no longer be spent."""
        if not (self.left_on_ended or Note.GONE in self.notes):
            return None
        held = self.terms == Terms.PREPAID and self.closing is not None and self.closing > 0
        return self.closing if held else None

    @property
    def remarks(self) -> str:
        return " ".join(map(self._remark, self.notes))

    def _remark(self, note: str) -> str:
        label = str(Note(note).label)
        if note not in IN_DOUBT:
            return label
        if self.doubt is None:
            return f"{label} The balance is uncapped, so nothing limits the error."
        proviso = ", unless funds were added unseen" if self.end_basis == Basis.UNREAD else ""
        most = money.display(self.doubt, self.currency)
        return f"{label} It can be off by up to {most}{proviso}."
