from django.urls import path

from . import views

app_name = "fees"
urlpatterns = [
    path("fees/", views.fee_list, name="list"),
    path("fees/edit/", views.edit_many, name="edit_many"),
    path("fees/<slug:account_id>/edit/", views.edit, name="edit"),
    path("fees/<slug:account_id>/switch/", views.switch, name="switch"),
]
