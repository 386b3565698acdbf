from django.db.models import Q, QuerySet

from finance_portal.pages import filters

from . import selectors
from .models import Alert, Condition


class AlertFilter(filters.ListFilter):
    search_hint = "Balance, campaign or account"
    sorts = {"raised": "raised_at", "condition": "condition", "subject": "search_text"}
    default_sort = "-raised"

    status = filters.Choice(
        label="Status",
        empty_label="Open",
        choices=[("snoozed", "Snoozed"), ("cleared", "Cleared"), ("all", "All")],
        method="filter_status",
    )
    condition = filters.Choice(label="Alert", choices=Condition.choices)
    account = filters.Hidden("account_id", label="Account")

    def filter_queryset(self, queryset: QuerySet[Alert]) -> QuerySet[Alert]:
        found = super().filter_queryset(queryset)
        return found if self.data.get("status") else found.filter(selectors.is_open())

    def filter_status(self, alerts: QuerySet[Alert], name: str, status: str) -> QuerySet[Alert]:
        conditions = {
            "snoozed": Q(cleared_at=None) & ~selectors.is_open(),
            "cleared": Q(cleared_at__isnull=False),
            "all": Q(),
        }
        return alerts.filter(conditions[status])
