from django.urls import path

from . import views

app_name = "alerts"
urlpatterns = [
    path("alerts/", views.alert_list, name="list"),
    path("alerts/snooze/", views.snooze, name="snooze"),
    path("alerts/settings/", views.settings, name="settings"),
    path("alerts/thresholds/", views.default_thresholds, name="default_thresholds"),
    path("alerts/webhook/", views.set_webhook, name="set_webhook"),
    path("alerts/webhook/remove/", views.remove_webhook, name="remove_webhook"),
    path("accounts/<slug:account_id>/alerts/", views.account_thresholds, name="account_thresholds"),
    path("balances/<slug:balance_id>/alerts/", views.balance_thresholds, name="balance_thresholds"),
]
