from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from finance_portal.audit import log
from finance_portal.core.text import count, storable
from finance_portal.sync.services import request_refresh
from finance_portal.users.admin_forms import LimitForm
from finance_portal.users.http import user_of
from finance_portal.users.selectors import held_only_by

from .admin_base import AccountRecordAdmin, ControlAdmin
from .models import Account, Limit


@admin.register(Account)
class AccountAdmin(AccountRecordAdmin):
    account_field = "id"
    actions = ["refresh"]
    list_display = ["name", "id", "type", "currency", "time_zone", "gone_at"]
    ordering = ["name"]
    search_fields = ["name", "id"]

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        # The account picker's term reaches here unchecked, and PostgreSQL refuses a NUL.
        return super().get_search_results(request, queryset, storable(search_term))

    @admin.action(description="Refresh the selected accounts from Criteo")
    def refresh(self, request: HttpRequest, accounts: QuerySet[Account]) -> HttpResponse:
        return redirect(request_refresh(actor=user_of(request), accounts=list(accounts)))


@admin.register(Limit)
class LimitAdmin(ControlAdmin):
    audit_as = "limit"
    autocomplete_fields = ["accounts"]
    fieldsets = [
        (
            None,
            {
                "fields": ["user", "group", "accounts"],
                "description": "Choose a user or a group, and the only accounts they may see. "
                "Several limits add up. A limit without accounts allows none.",
            },
        )
    ]
    form = LimitForm
    list_display = ["__str__", "allows"]
    list_select_related = ["user", "group"]
    search_fields = ["user__username", "group__name"]

    def audited_values(self, obj: Limit) -> dict[str, str]:
        accounts = sorted(f"{account} ({account.pk})" for account in obj.accounts.all())
        return {"Accounts": ", ".join(accounts) or "None"}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Limit]:
        return super().get_queryset(request).prefetch_related("accounts")

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        # Handing a limit to someone else would lift it from its holder unseen.
        return ["user", "group"] if obj else []

    def allows(self, limit: Limit) -> str:
        names = sorted(account.name for account in limit.accounts.all())
        return ", ".join(names) if 0 < len(names) <= 5 else count(len(names), "account")

    def render_delete_form(self, request: HttpRequest, context: dict[str, Any]) -> Any:
        context["freed"] = held_only_by(context["object"])
        return super().render_delete_form(request, context)

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        freed = held_only_by(obj)
        super().delete_model(request, obj)
        for user in freed:
            log.record(
                "user.changed",
                actor=user_of(request),
                subject=user.username,
                after={"Sees": "Every account"},
                note="Their last account limit was removed.",
            )
