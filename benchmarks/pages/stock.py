"""The baseline: plain ModelAdmins of the same rows, columns and page size.

They have no filters, and list balances by name and not by account: either would slow them down.
This module is the URLconf of the run, so both sides pass through the same middleware, session and
database.
"""

from django.contrib import admin
from django.urls import path

from balances.models import Balance
from fees.models import AccountFees
from finance_portal import urls
from finance_portal.audit.models import Entry
from finance_portal.pages.lists import PAGE_SIZE

BALANCE_COLUMNS = ["name", "account", "standing", "deposited", "spent", "remaining"]
BALANCE_COLUMNS += ["days_left", "end_date"]

site = admin.AdminSite(name="stock")
site.register(
    Balance,
    list_display=BALANCE_COLUMNS,
    list_per_page=PAGE_SIZE,
    ordering=["search_text"],
    search_fields=["search_text"],
)
site.register(
    AccountFees,
    list_display=[
        "account",
        "demand_managed_rate",
        "managed_service_rate",
        "onsite_display_enabled",
        "onsite_sponsored_products_enabled",
    ],
    list_per_page=PAGE_SIZE,
    ordering=["account__search_text"],
)
site.register(
    Entry,
    list_display=["number", "at", "actor", "action", "subject", "before", "after", "outcome"],
    list_per_page=PAGE_SIZE,
    ordering=["-number"],
    search_fields=["actor", "subject", "note", "=reference"],
)

urlpatterns = [path("stock/", site.urls), *urls.urlpatterns]
