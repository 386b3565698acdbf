from django.db.models import Q, QuerySet

from finance_portal.pages import filters

from . import selectors
from .models import Token


class TokenFilter(filters.ListFilter):
    search_hint = "Name, user or last four characters"
    sorts = {"made": "id", "name": "name", "used": "used_at", "expires": "expires_at"}
    default_sort = "-made"

    status = filters.Choice(
        label="Status",
        choices=[("active", "Active"), ("over", "Expired or revoked")],
        method="filter_status",
    )

    def search(self, tokens: QuerySet[Token], text: str) -> QuerySet[Token]:
        return tokens.filter(
            Q(name__icontains=text) | Q(user__username__icontains=text) | Q(ending=text)
        )

    def filter_status(self, tokens: QuerySet[Token], name: str, status: str) -> QuerySet[Token]:
        active = selectors.in_force()
        return tokens.filter(active if status == "active" else ~active)
