from django.db.models import Q, QuerySet

from finance_portal.pages import filters

from .forms import kind_choices
from .models import GIVEN_UP, WAITING, Delivery

STATUSES = {
    "undelivered": ("Not delivered", Q(sent_at=None)),
    "waiting": ("Waiting", WAITING),
    "given_up": ("Given up", GIVEN_UP),
    "delivered": ("Delivered", Q(sent_at__isnull=False)),
}


class DeliveryFilter(filters.ListFilter):
    search_hint = "Event ID, reference or name"
    sorts = {"recorded": "id"}
    default_sort = "-recorded"

    status = filters.Choice(
        label="Status",
        choices=[(name, label) for name, (label, _) in STATUSES.items()],
        method="filter_status",
    )
    type = filters.Choice(label="Event", choices=kind_choices)
    since = filters.Since("created_at")
    until = filters.Until("created_at")

    def search(self, records: QuerySet[Delivery], text: str) -> QuerySet[Delivery]:
        return records.filter(Q(event_id=text) | Q(subject__icontains=text))

    def filter_status(self, rows: QuerySet[Delivery], name: str, status: str) -> QuerySet[Delivery]:
        return rows.filter(STATUSES[status][1])
