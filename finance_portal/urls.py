from django.contrib import admin
from django.urls import include, path

urlpatterns = [
    path("", include("finance_portal.pages.urls")),
    path("", include("finance_portal.accounts.urls")),
    path("", include("finance_portal.audit.urls")),
    path("", include("finance_portal.changes.urls")),
    path("", include("finance_portal.controls.urls")),
    path("", include("finance_portal.exports.urls")),
    path("", include("finance_portal.sync.urls")),
    path("", include("finance_portal.connection.urls")),
    path("", include("finance_portal.uploads.urls")),
    path("", include("finance_portal.users.urls")),
    path("", include("finance_portal.tokens.urls")),
    path("", include("finance_portal.api.urls")),
    path("", include("finance_portal.webhooks.urls")),
    path("", include("balances.alerts.urls")),
    path("", include("balances.topups.urls")),
    path("", include("balances.statements.urls")),
    path("", include("balances.handover.urls")),
    path("", include("balances.billing.urls")),
    path("", include("balances.urls")),
    path("", include("fees.urls")),
    path("auth/", include("finance_portal.users.auth_urls")),
    path("admin/", admin.site.urls),
]

handler400 = "finance_portal.pages.errors.bad_request"
handler403 = "finance_portal.pages.errors.forbidden"
handler404 = "finance_portal.pages.errors.not_found"
handler500 = "finance_portal.pages.errors.server_error"
