from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from finance_portal.core.admin import ReadOnlyAdmin
from finance_portal.users.http import user_of

from . import selectors
from .models import Entry


@admin.register(Entry)
class EntryAdmin(ReadOnlyAdmin):
    list_display = ["number", "at", "actor", "action", "subject", "outcome"]
    list_filter = ["outcome"]
    ordering = ["-number"]
    search_fields = ["actor", "subject", "reference"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Entry]:
        return selectors.entries(user_of(request)).order_by("-number")
