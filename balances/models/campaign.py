from urllib.parse import urlencode

from django.db import models
from django.urls import reverse

from finance_portal.accounts.models import Account
from finance_portal.core.mirrored import Mirrored
from finance_portal.core.ordering import BY_NAME

from .balance import Balance


class Campaign(Mirrored):
    account = models.ForeignKey(Account, models.PROTECT, related_name="campaigns")
    name = models.TextField()
    status = models.TextField()
    type = models.TextField()
    retailer_id = models.TextField("retailer ID", blank=True)
    search_text = models.TextField(editable=False)
    balances = models.ManyToManyField(Balance, through="Mapping", related_name="campaigns")

    class Meta:
        indexes = [models.Index(BY_NAME, "id", name="campaign_by_name")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('balances:campaigns')}?{urlencode({'q': self.pk})}"

    @property
    def is_live(self) -> bool:
        return self.status == "active" and self.gone_at is None

    def misfit(self, balance: Balance) -> str:
        """Why Criteo would refuse to map it to this balance, if it would."""
        if self.gone_at:
            return "Criteo no longer lists this campaign."
        if self.account_id != balance.account_id and not balance.spans_accounts:
            return "It belongs to another account."
        if self.retailer_id == balance.retailer_id:
            return ""
        if not balance.retailer_id:
            return "It runs on a retailer budget, and this balance is not one."
        if not self.retailer_id:
            return "This balance is a retailer budget, and the campaign does not run on one."
        return "It runs on another retailer's budget."


class Mapping(models.Model):
    balance = models.ForeignKey(Balance, models.PROTECT, related_name="mappings", db_index=False)
    # Criteo may name a campaign here that we have not read yet, or may not read at all.
    campaign = models.ForeignKey(
        Campaign, models.DO_NOTHING, db_constraint=False, related_name="mappings"
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["balance", "campaign"], name="mapped_once")]

    def __str__(self) -> str:
        return f"{self.campaign_id} on {self.balance_id}"
