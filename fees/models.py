from urllib.parse import urlencode

from django.db import models
from django.urls import reverse

from finance_portal.accounts.models import Account
from finance_portal.core.mirrored import Mirrored
from finance_portal.core.money import MoneyField


class AccountFees(Mirrored):
    """Its ID is its account's. A rate is a fraction, or empty where the fee type is off."""

    account = models.OneToOneField(Account, models.PROTECT, related_name="fees")
    demand_managed_rate = MoneyField(null=True)
    managed_service_rate = MoneyField(null=True)
    onsite_display_enabled = models.BooleanField(null=True)
    onsite_sponsored_products_enabled = models.BooleanField(null=True)

    class Meta:
        verbose_name = verbose_name_plural = "account fees"

    def __str__(self) -> str:
        return self.account.name

    def get_absolute_url(self) -> str:
        return fees_url(self.pk)


def fees_url(account_id: str) -> str:
    return f"{reverse('fees:list')}?{urlencode({'q': account_id})}"
