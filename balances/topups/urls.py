from django.urls import path

from . import views

app_name = "topups"
urlpatterns = [
    path("top-ups/", views.rule_list, name="list"),
    path("balances/<slug:balance_id>/top-up/", views.edit, name="edit"),
    path("balances/<slug:balance_id>/top-up/off/", views.switch_off, name="switch_off"),
]
