from typing import Any

from django.db.models import QuerySet

from finance_portal.accounts.filters import currencies
from finance_portal.pages.filters import Choice, ListFilter

from .models.ledger import BILLERS


class SubtotalFilter(ListFilter):
    search_hint = "Account name or ID"
    search_field = "account__search_text"
    sorts = {
        "name": "account__search_text",
        **{name: name for name in ("opening", "added", "removed", "funded_spent", "closing")},
    }
    default_sort = "name"

    billed_by = Choice(label="Billed by", choices=BILLERS)
    currency = Choice(label="Currency", choices=currencies)
    show = Choice(label="Show", choices=[("exceptions", "With exceptions")], method="filter_show")

    def filter_show(self, records: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return records.filter(exceptions__gt=0)
