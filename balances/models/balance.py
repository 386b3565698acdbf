from datetime import timedelta
from decimal import Decimal

from django.db import models
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.core.mirrored import Mirrored
from finance_portal.core.money import MoneyField
from finance_portal.core.ordering import BY_NAME
from finance_portal.core.paths import path_to

# Criteo treats a balance whose billing was never set as billed by the retailer.
BILLED_BY_RETAILER = ("bill_by_retailer", "not_applicable")
# Puts balances without a forecast last in a descending sort, in a way that both databases can
# index. The number is in the template because SQLite matches no index to a bound parameter.
DAYS_LEFT_OR_LEAST = models.Func("days_left", template="COALESCE(%(expressions)s, -1)")


class Standing(models.TextChoices):
    """Criteo's status, with its "ended" told apart into its two meanings."""

    ACTIVE = "active"
    SCHEDULED = "scheduled"
    OUT_OF_FUNDS = "out_of_funds", "Out of funds"
    ENDED = "ended"
    UNKNOWN = "unknown"


_STANDING_LABELS = dict(Standing.choices)


class Balance(Mirrored):
    account = models.ForeignKey(Account, models.PROTECT, related_name="balances")
    name = models.TextField()
    po_number = models.TextField("PO number", blank=True)
    criteo_po_number = models.TextField("Criteo PO number", blank=True)
    retailer_id = models.TextField("retailer ID", blank=True)
    memo = models.TextField(blank=True)
    currency = models.CharField(max_length=3)
    deposited = MoneyField(null=True, help_text="Empty when the balance is uncapped.")
    spent = MoneyField()
    remaining = MoneyField(null=True)
    start_date = models.DateField()
    end_date = models.DateField(null=True)
    status = models.TextField()
    standing = models.CharField(max_length=16, choices=Standing)
    spend_type = models.TextField()
    billing = models.TextField()
    created_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(null=True)
    search_text = models.TextField(editable=False)
    spent_moved_at = models.DateTimeField(null=True)

    watched_from = models.DateTimeField(
        null=True, help_text="Older history was there before the portal and raises nothing."
    )
    history_loaded = models.BooleanField(default=False)
    history_awaited_since = models.DateTimeField(
        null=True, help_text="When the balance was seen to move, until its history shows it."
    )
    history_gap = MoneyField(default=0, help_text="The part of the deposit that history lacks.")
    mapping_known = models.BooleanField(default=False)
    mapping_hint = models.CharField(
        max_length=16, blank=True, help_text="A digest of what the campaign list last said of it."
    )

    # The forecast lives here so that a list can sort and filter by it without a join.
    daily_spend = MoneyField(null=True, help_text="Empty while there is too little data.")
    weekday_percents = models.JSONField(default=list, help_text="Of the daily spend, from Monday.")
    days_averaged = models.PositiveSmallIntegerField(default=0)
    runs_out_on = models.DateField(null=True)
    days_left = models.PositiveSmallIntegerField(null=True)

    class Meta:
        indexes = [
            models.Index(BY_NAME, "id", name="balance_by_name"),
            models.Index(fields=["days_left", "id"], name="balance_by_days_left"),
            models.Index(DAYS_LEFT_OR_LEAST, "id", name="balance_by_most_days_left"),
            models.Index(
                fields=["id"],
                condition=models.Q(history_loaded=False),
                name="balance_without_history",
            ),
        ]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(deposited__isnull=True, remaining__isnull=True)
                | models.Q(deposited__isnull=False, remaining__isnull=False),
                name="uncapped_has_no_remainder",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return path_to("balances:detail", self.pk)

    @property
    def capped(self) -> bool:
        return self.deposited is not None

    @property
    def spans_accounts(self) -> bool:
        """A retailer budget that only the retailer lists. Its campaigns are an advertiser's."""
        return bool(self.retailer_id) and self.account.is_supply

    @property
    def overspent(self) -> Decimal:
        """Spend past the deposit that `remaining` does not show, because it stops at zero."""
        return Decimal(max(self.spent - self.deposited, 0) if self.remaining == 0 else 0)

    @property
    def standing_label(self) -> str:
        return "No longer listed" if self.gone_at else str(_STANDING_LABELS[self.standing])

    @property
    def tone(self) -> str:
        return "" if self.gone_at else self.standing

    @property
    def percent_spent(self) -> int:
        if not self.deposited or self.deposited < 0:
            return 100 if self.capped else 0
        return max(0, min(100, int(self.spent * 100 / self.deposited)))

    @property
    def billed_by(self) -> str:
        if self.retailer_id:
            return "Retailer budget"
        if self.billing in BILLED_BY_RETAILER:
            return "Retailer"
        return "Criteo" if self.billing == "bill_by_criteo" else "Unknown"

    @property
    def byline(self) -> str:
        """The PO number, and who bills the balance unless that is the retailer, as is usual."""
        if (who := self.billed_by) == "Retailer":
            return self.po_number
        billing = who if self.retailer_id else f"Billed by {who}"
        return f"{self.po_number} · {billing}" if self.po_number else billing

    @property
    def why_read_only(self) -> str:
        if self.gone_at:
            return "Criteo no longer lists this balance."
        if self.retailer_id:
            return "A retailer budget: only Criteo can change it. Campaigns can still be mapped."
        if self.billing == "bill_by_criteo":
            return "Billed by Criteo: edit it in Commerce Max."
        if self.billing not in BILLED_BY_RETAILER:
            return "Criteo does not say who bills this balance, so the portal leaves it alone."
        return ""

    @property
    def editable(self) -> bool:
        return not self.why_read_only

    @property
    def history_is_coming(self) -> bool:
        """An edit of the memo leaves no entry, so a page waits for one only briefly."""
        since = self.history_awaited_since
        awaited = since is not None and timezone.now() - since < timedelta(minutes=2)
        return not self.gone_at and (awaited or not self.history_loaded)

    @property
    def why_no_funds(self) -> str:
        uncapped = "" if self.capped else "Uncapped: it has no deposit to add to or take from."
        return self.why_read_only or uncapped


class Observation(models.Model):
    """A balance's figures when they were first seen so. Criteo keeps no history of spend."""

    balance = models.ForeignKey(
        Balance, models.PROTECT, related_name="observations", db_index=False
    )
    at = models.DateTimeField()
    spent = MoneyField()
    deposited = MoneyField(null=True)

    class Meta:
        indexes = [models.Index(fields=["balance", "at"], name="observation_by_balance")]

    def __str__(self) -> str:
        return f"{self.balance_id} at {self.at}"
