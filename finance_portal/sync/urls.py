from django.urls import path

from . import views

app_name = "sync"
urlpatterns = [
    path("refresh/", views.refresh, name="refresh"),
    path("refresh/<int:run_id>/", views.run_detail, name="run"),
    path("refresh/failing/", views.failing, name="failing"),
    path("accounts/<slug:account_id>/retire/", views.retire, name="retire"),
]
