from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from finance_portal.sync.services import request_refresh
from finance_portal.users.http import user_of

from .admin_base import AccountRecordAdmin
from .models import Account


@admin.register(Account)
class AccountAdmin(AccountRecordAdmin):
    account_field = "id"
    actions = ["refresh"]
    list_display = ["name", "id", "type", "currency", "time_zone", "gone_at"]
    ordering = ["name"]
    search_fields = ["name", "id"]

    @admin.action(description="Refresh the selected accounts from Criteo")
    def refresh(self, request: HttpRequest, accounts: QuerySet[Account]) -> HttpResponse:
        return redirect(request_refresh(actor=user_of(request), accounts=list(accounts)))
