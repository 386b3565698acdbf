from django.contrib import admin

from finance_portal.accounts.admin_base import AccountRecordAdmin

from . import values
from .models import AccountFees


@admin.register(AccountFees)
class AccountFeesAdmin(AccountRecordAdmin):
    list_display = ["account", *values.SHOWN]
    search_fields = ["account__name", "id"]
