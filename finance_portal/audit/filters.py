from django.db.models import Q, QuerySet

from finance_portal.core.text import words
from finance_portal.pages import filters

from . import chain
from .log import Outcome
from .models import Entry

# Each with its label, and the first words of its actions.
AREAS = {
    "change": ("Changes", ["change", "upload"]),
    "outside_change": ("Outside changes", ["outside_change"]),
    "sign_in": ("Sign-ins and denials", ["sign_in", "access"]),
    "user": ("Users and limits", ["user", "group", "limit"]),
    "control": ("Requests to loosen a control", ["control_change"]),
    "rule": ("Approval and top-up rules", ["approval_rule", "top_up_rule"]),
    "statement": ("Statements", ["statement", "ledger_account"]),
    "billing": ("Billing", ["billing", "billing_report"]),
    "alert": ("Alerts", ["alert", "alert_mail", "alert_threshold", "alert_webhook"]),
    "webhook": ("Webhooks", ["webhook"]),
    "export": ("Exports", ["export"]),
    "system": (
        "Connection and data",
        ["connection", "consent", "refresh", "account", "list", "backup", "database"],
    ),
}


class EntryFilter(filters.ListFilter):
    search_hint = "Person, reference, balance, note or ID"
    sorts = {"number": "number"}
    default_sort = "-number"

    area = filters.Choice(
        label="Area",
        choices=[(name, label) for name, (label, _) in AREAS.items()],
        method="filter_area",
    )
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
        # A call to the API comes from "ADDRESS, token NAME".
        matches |= Q(source__startswith=f"{text}, ") | Q(source__iendswith=f", {text}")
        return entries.filter(matches)

    def filter_area(self, entries: QuerySet[Entry], name: str, area: str) -> QuerySet[Entry]:
        starts = (("action__startswith", f"{word}.") for word in AREAS[area][1])
        return entries.filter(Q(*starts, _connector=Q.OR))
