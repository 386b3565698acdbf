from finance_portal.core.ordering import BY_NAME
from finance_portal.pages import filters

from .models import Account


def currencies() -> list[tuple[str, str]]:
    codes = Account.objects.order_by("currency").values_list("currency", flat=True).distinct()
    return [(code, code) for code in codes]


class AccountFilter(filters.ListFilter):
    search_hint = "Name or ID"
    sorts = {"name": BY_NAME, "currency": "currency", "zone": "time_zone"}
    default_sort = "name"

    currency = filters.Choice(label="Currency", choices=currencies)
    type = filters.Choice(label="Type", choices=[("demand", "Advertiser"), ("supply", "Retailer")])
