from django.db.models import Q, QuerySet

from finance_portal.core.text import words
from finance_portal.pages import filters

from . import chain
from .log import Outcome
from .models import Entry

AREAS = [
    ("change", "Changes"),
    ("outside_change", "Outside changes"),
    ("sign_in", "Sign-ins"),
    ("user", "Users"),
    ("export", "Exports"),
]


class EntryFilter(filters.ListFilter):
    search_hint = "Person, reference, balance, note or ID"
    sorts = {"number": "number"}
    default_sort = "-number"

    area = filters.Choice(label="Area", choices=AREAS, method="filter_area")
    outcome = filters.Choice(label="Outcome", choices=[(o.value, words(o)) for o in Outcome])
    since = filters.Since("at")
    until = filters.Until("at")
    account = filters.Hidden("account_id", label="Account")

    def count(self) -> int:
        """Entries are numbered without gaps, so the whole log needs no counting."""
        return super().count() if self.qs.query.where else chain.head().number

    def search(self, entries: QuerySet[Entry], text: str) -> QuerySet[Entry]:
        matches = Q(reference=text.upper()) | Q(action=text)
        for exact in ("subject_id", "account_id", "trace_id", "request_id", "source"):
            matches |= Q(**{exact: text})
        for partial in ("actor", "subject", "note"):
            matches |= Q(**{f"{partial}__icontains": text})
        return entries.filter(matches)

    def filter_area(self, entries: QuerySet[Entry], name: str, area: str) -> QuerySet[Entry]:
        return entries.filter(action__startswith=f"{area}.")
