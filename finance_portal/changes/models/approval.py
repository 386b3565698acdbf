from collections.abc import Collection

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.changes.registry import FUNDS, OPEN_SPEND, kinds
from finance_portal.core import money

from .change import Change


def kind_choices() -> list[tuple[str, str]]:
    choices = {name: kind.label for name, kind in kinds.items() if not kind.completes}
    return sorted((choices | {FUNDS: "Any movement of money"}).items(), key=lambda pair: pair[1])


class ApprovalRule(models.Model):
    kind = models.CharField("kind of change", max_length=32, choices=kind_choices, default=FUNDS)
    account = models.ForeignKey(
        Account, models.PROTECT, null=True, blank=True, help_text="Empty: every account."
    )
    currency = models.CharField(max_length=3, blank=True)
    threshold = money.MoneyField(
        null=True, blank=True, help_text="Larger amounts need approval. Empty: every change does."
    )
    approvers = models.PositiveSmallIntegerField(choices=[(1, "One"), (2, "Two")], default=1)
    across_accounts = models.BooleanField(
        "adds up a person's day across accounts",
        default=True,
        help_text="A rule for one account counts that account alone.",
    )
    covers_open_spend = models.BooleanField(
        "covers opening uncapped spend",
        default=True,
        help_text="For “Any movement of money”: mapping a campaign to an uncapped balance, "
        "or extending its dates, is above every threshold.",
    )

    class Meta:
        ordering = ["kind", "currency", "threshold"]
        constraints = [
            models.CheckConstraint(condition=models.Q(approvers__in=[1, 2]), name="one_or_two"),
            models.CheckConstraint(
                condition=models.Q(currency="", threshold__isnull=True)
                | (~models.Q(currency="") & models.Q(threshold__isnull=False, threshold__gte=0)),
                name="threshold_has_currency",
                violation_error_message="Give both a currency and a threshold, or neither.",
            ),
        ]

    def __str__(self) -> str:
        text = self.get_kind_display()
        if self.threshold is not None:
            text += f" above {money.display(self.threshold, self.currency)}"
        if self.account:
            text += f" on {self.account}"
        return f"{text}: {self.get_approvers_display().lower()} to approve"

    @property
    def counts_every_account(self) -> bool:
        return self.across_accounts and self.account_id is None

    def covers(self, counts_as: Collection[str]) -> bool:
        opens = self.kind == FUNDS and self.covers_open_spend and OPEN_SPEND in counts_as
        return opens or self.kind in counts_as

    def clean(self) -> None:
        if self.currency and self.kind in kinds and not kinds[self.kind].moves_money:
            raise ValidationError("This kind of change has no amount. Leave the threshold empty.")
        if self.currency and self.account and self.account.currency != self.currency:
            raise ValidationError({"currency": f"{self.account} uses {self.account.currency}."})


class Approval(models.Model):
    """Counts only while the change's values and facts still have this digest."""

    change = models.ForeignKey(Change, models.PROTECT, related_name="approvals")
    approver = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT)
    digest = models.CharField(max_length=64)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["change", "approver", "digest"], name="approves_once")
        ]

    def __str__(self) -> str:
        return f"{self.change} approved by {self.approver}"
