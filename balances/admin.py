from django.contrib import admin

from finance_portal.accounts.admin_base import AccountRecordAdmin

from .models import Balance, Campaign, HistoryEntry, Observation


@admin.register(Balance)
class BalanceAdmin(AccountRecordAdmin):
    list_display = ["name", "account", "standing", "currency", "deposited", "spent", "remaining"]
    list_filter = ["standing", "currency"]
    search_fields = ["name", "id", "po_number", "account__name"]


@admin.register(Campaign)
class CampaignAdmin(AccountRecordAdmin):
    list_display = ["name", "account", "status"]
    search_fields = ["name", "id", "account__name"]


@admin.register(HistoryEntry)
class HistoryEntryAdmin(AccountRecordAdmin):
    account_field = "balance__account_id"
    list_display = ["at", "balance", "type", "previous", "current", "user"]
    search_fields = ["balance__id", "memo"]


@admin.register(Observation)
class ObservationAdmin(AccountRecordAdmin):
    account_field = "balance__account_id"
    list_display = ["at", "balance", "spent", "deposited"]
    search_fields = ["balance__id"]
