from django.db.models import Q, QuerySet

from finance_portal.pages import filters

from .models import Rule

STATUSES = {
    "on": Q(enabled=True),
    "off": Q(enabled=False, stopped_because=""),
    "stopped": ~Q(stopped_because=""),
}


class RuleFilter(filters.ListFilter):
    search_hint = "Balance or account"
    search_field = "balance__search_text"
    sorts = {"name": "balance__search_text", "days": "balance__days_left", "ceiling": "ceiling"}
    default_sort = "name"

    status = filters.Choice(
        label="Status", choices=[(each, each.title()) for each in STATUSES], method="filter_status"
    )

    def filter_status(self, rules: QuerySet[Rule], name: str, status: str) -> QuerySet[Rule]:
        return rules.filter(STATUSES[status])
