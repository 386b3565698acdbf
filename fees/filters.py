from django.db.models import Q, QuerySet

from finance_portal.core.ordering import BY_ACCOUNT
from finance_portal.pages import filters

from .models import AccountFees


class FeeFilter(filters.ListFilter):
    search_hint = "Account name or ID"
    search_field = "account__search_text"
    sorts = {
        "account": BY_ACCOUNT,
        "demand": "demand_managed_rate",
        "managed": "managed_service_rate",
    }
    default_sort = "account"

    managed = filters.Choice(
        label="Managed service", choices=[("on", "On"), ("off", "Off")], method="filter_managed"
    )

    def filter_managed(
        self, fees: QuerySet[AccountFees], name: str, state: str
    ) -> QuerySet[AccountFees]:
        on = Q(onsite_display_enabled=True) | Q(onsite_sponsored_products_enabled=True)
        return fees.filter(on) if state == "on" else fees.exclude(on)
