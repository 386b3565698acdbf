from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from finance_portal.controls.admin_base import GuardedAdmin
from finance_portal.controls.edits import Edit, limits
from finance_portal.core.text import count, storable
from finance_portal.sync.services import request_refresh
from finance_portal.users.admin_forms import LimitForm
from finance_portal.users.http import user_of
from finance_portal.users.selectors import held_only_by

from .admin_base import AccountRecordAdmin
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
class LimitAdmin(GuardedAdmin):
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
        return limits.described(obj)

    def edit_for(self, obj: Limit, form: Any) -> Edit:
        account_ids = [account.pk for account in form.cleaned_data["accounts"]]
        return limits.SaveLimit(
            pk=obj.pk, user_id=obj.user_id, group_id=obj.group_id, account_ids=account_ids
        )

    def removal_of(self, obj: Limit) -> Edit:
        return limits.RemoveLimit(pk=obj.pk)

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
