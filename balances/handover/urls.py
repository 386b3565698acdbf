from django.urls import path

from balances.statements.urls import MONTH

from . import views

app_name = "handover"
urlpatterns = [
    path(f"{MONTH}hand-over/", views.hand_over, name="hand_over"),
    path("customer-numbers/", views.upload_numbers, name="numbers"),
    path("accounts/<slug:account_id>/customer-number/", views.customer_number, name="number"),
]
