from django.db.models import Case, Q, QuerySet, When

from finance_portal.pages import filters

from . import selectors
from .models import Alert, Condition

URGENCY = Case(*(When(Q(condition=each), then=rank) for rank, each in enumerate(Condition)))


class AlertFilter(filters.ListFilter):
    search_hint = "Balance, campaign or account"
    sorts = {"raised": "raised_at", "urgency": "urgency", "subject": "search_text"}
    default_sort = "urgency"

    status = filters.Choice(
        label="Status",
        empty_label="Open",
        choices=[("snoozed", "Snoozed"), ("cleared", "Cleared"), ("all", "All")],
        method="filter_status",
    )
    condition = filters.Choice(label="Alert", choices=Condition.choices)
    account = filters.Hidden("account_id", label="Account")

    def filter_queryset(self, queryset: QuerySet[Alert]) -> QuerySet[Alert]:
        found = super().filter_queryset(queryset.alias(urgency=URGENCY))
        return found if self.data.get("status") else found.filter(selectors.is_open())

    def filter_status(self, alerts: QuerySet[Alert], name: str, status: str) -> QuerySet[Alert]:
        conditions = {
            "snoozed": Q(cleared_at=None) & ~selectors.is_open(),
            "cleared": Q(cleared_at__isnull=False),
            "all": Q(),
        }
        return alerts.filter(conditions[status])
