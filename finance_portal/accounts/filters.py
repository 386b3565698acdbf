from typing import Any

from django.db.models import QuerySet

from finance_portal.core import prepared
from finance_portal.core.ordering import BY_NAME
from finance_portal.pages import filters

from .models import Account


@prepared.read
def _currencies() -> QuerySet[Account, Any]:
    return Account.objects.order_by("currency").values_list("currency").distinct()


def currencies() -> list[tuple[str, str]]:
    return [(code, code) for (code,) in _currencies()]


class AccountFilter(filters.ListFilter):
    search_hint = "Name or ID"
    sorts = {"name": BY_NAME, "currency": "currency", "zone": "time_zone"}
    default_sort = "name"

    currency = filters.Choice(label="Currency", choices=currencies)
    type = filters.Choice(label="Type", choices=[("demand", "Advertiser"), ("supply", "Retailer")])
