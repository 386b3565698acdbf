from django.urls import path

from . import views

app_name = "accounts"
urlpatterns = [
    path("accounts/", views.account_list, name="list"),
    path("accounts/<slug:account_id>/", views.account_detail, name="detail"),
]
