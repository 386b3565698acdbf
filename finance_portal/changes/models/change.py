import re
import secrets
from collections.abc import Set
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.changes.grounds import Grounds
from finance_portal.changes.registry import kinds
from finance_portal.core.money import MoneyField
from finance_portal.tokens.models import Token

if TYPE_CHECKING:
    from finance_portal.changes.kind import Kind, Line
    from finance_portal.users.models import User


REFERENCE_AT_END = re.compile(r"(FP-[0-9A-Z]{10})\s*$")


def new_reference() -> str:
    # No letter that can be misread as a digit, and no vowel to spell a word with.
    return "FP-" + "".join(secrets.choice("23456789BCDFGHJKMNPQRSTVWXZ") for _ in range(10))


class State(models.TextChoices):
    AWAITING_APPROVAL = "awaiting_approval", "Awaiting approval"
    SCHEDULED = "scheduled"
    QUEUED = "queued", "Waiting to be sent"
    SENDING = "sending"
    UNCONFIRMED = "unconfirmed"
    APPLIED = "applied"
    NOT_APPLIED = "not_applied", "Not applied"
    REFUSED = "refused"
    DECLINED = "declined"
    CANCELLED = "cancelled"


WAITING = (State.AWAITING_APPROVAL, State.SCHEDULED, State.QUEUED)
# While a change is in one of these, no other is sent to its target.
HOLDING = (State.SENDING, State.UNCONFIRMED)
OPEN = (*WAITING, *HOLDING)
FAILED = (State.NOT_APPLIED, State.REFUSED, State.DECLINED, State.CANCELLED)


class Batch(models.Model):
    """What one person asked for at once, and what is approved as one. Often a single change."""

    key = models.CharField("one-time key", max_length=100, unique=True)
    fingerprint = models.CharField(max_length=64, help_text="Of the values sent with the key.")
    title = models.TextField()
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT)
    requested_at = models.DateTimeField(default=timezone.now)
    token = models.ForeignKey(
        Token, models.PROTECT, null=True, blank=True, help_text="If it came through the API."
    )
    under_rules = models.BooleanField(
        default=False, help_text="An approval rule existed. The first such request ends set-up."
    )

    class Meta:
        verbose_name_plural = "batches"

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("changes:batch", args=[self.pk])

    @property
    def authors(self) -> list["User"]:
        """Who could have sent it: its requester, and whoever was shown its token's secret."""
        maker = self.token.made_by if self.token else None
        return [self.requested_by, *([maker] if maker else [])]


class Change(models.Model):
    """One write to Criteo. Only `transitions.move` alters its state."""

    batch = models.ForeignKey(Batch, models.PROTECT, related_name="changes")
    reference = models.CharField(max_length=16, unique=True, default=new_reference)
    kind = models.CharField(max_length=32)
    account = models.ForeignKey(Account, models.PROTECT)
    target = models.CharField(max_length=100, help_text="What it locks while it is being sent.")
    subject_id = models.CharField(max_length=64, blank=True, db_index=True)
    subject = models.TextField()
    params = models.JSONField()
    accepted = models.JSONField(default=list, blank=True, help_text="Warnings confirmed.")
    before = models.JSONField(default=dict)
    after = models.JSONField(default=dict)
    amount = MoneyField(null=True, blank=True)
    opens_spend = models.BooleanField(
        default=False, help_text="It lets campaigns spend from an uncapped balance."
    )
    currency = models.CharField(max_length=3)
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT)
    requested_at = models.DateTimeField(default=timezone.now, db_index=True)
    effective_on = models.DateField(null=True, blank=True)
    follows = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, help_text="Sent only once that is applied."
    )
    approvals_needed = models.PositiveSmallIntegerField(default=0)
    grounds = models.JSONField(
        null=True, blank=True, help_text="Why this very change needs approval, if it does."
    )

    state = models.CharField(max_length=20, choices=State)
    note = models.TextField(blank=True)
    evidence = models.JSONField(default=list, blank=True)
    needs_person = models.BooleanField(default=False)
    trace_id = models.CharField(max_length=100, blank=True)
    due_at = models.DateTimeField(null=True, help_text="When the portal next acts on it.")
    ready_at = models.DateTimeField(null=True, help_text="From when it may be sent.")
    claim = models.UUIDField(null=True, help_text="Of the one process that may send it.")
    attempts = models.PositiveIntegerField(default=0)
    sent_at = models.DateTimeField(null=True)
    restored = models.BooleanField(default=False, help_text="It was open in a restored backup.")
    finished_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["target"],
                condition=models.Q(state__in=HOLDING, restored=False),
                name="one_change_at_a_time_per_target",
            ),
            models.CheckConstraint(
                condition=models.Q(state__in=State.values), name="change_state_known"
            ),
            models.CheckConstraint(
                condition=~models.Q(state__in=WAITING) | models.Q(sent_at=None),
                name="sent_change_never_waits_again",
            ),
        ]
        indexes = [
            models.Index(fields=["state", "id"], name="change_by_state"),
            models.Index(fields=["target", "state", "id"], name="change_by_target"),
            models.Index(
                fields=["due_at"], condition=models.Q(due_at__isnull=False), name="change_due"
            ),
            models.Index(fields=["id"], condition=models.Q(needs_person=True), name="change_stuck"),
        ]

    def __str__(self) -> str:
        return self.reference

    def get_absolute_url(self) -> str:
        return reverse("changes:detail", args=[self.reference])

    @property
    def handler(self) -> "Kind[Any, Any]":
        return kinds[self.kind]

    @property
    def title(self) -> str:
        return self.handler.title(self)

    @property
    def state_label(self) -> str:
        return "Needs a person" if self.needs_person else State(self.state).label

    @property
    def tone(self) -> str:
        return "danger" if self.needs_person else self.state

    @property
    def place(self) -> str:
        """The subject with its account, since many balances share a name."""
        subject = self.subject or self.subject_id
        return (
            self.account.name
            if subject in ("", self.account.name)
            else f"{subject} of {self.account}"
        )

    @property
    def lines(self) -> "list[Line]":
        return self.handler.lines(self)

    @property
    def subject_url(self) -> str:
        return self.handler.url(self)

    @property
    def funds(self) -> Decimal | None:
        """The money that it moves at Criteo. A rule's ceiling is an amount too, but moves none."""
        return self.amount if self.handler.writes_to_criteo else None

    @property
    def why_approval(self) -> str:
        """For any reader who may see the change: it gives no sum that takes in other accounts."""
        return self.grounds_for({self.account_id})

    def grounds_for(self, limit: Set[str] | None) -> str:
        return Grounds(**self.grounds).text(limit) if self.grounds else ""

    @property
    def is_unlimited(self) -> bool:
        """Whether no amount bounds what it lets be spent."""
        return self.opens_spend or (self.handler.moves_money and self.amount is None)

    @property
    def has_failed(self) -> bool:
        return self.state in FAILED

    @property
    def is_moving(self) -> bool:
        """Whether its page should keep itself up to date."""
        return self.state in (State.QUEUED, *HOLDING) and not self.needs_person
