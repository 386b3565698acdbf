from django.urls import path

from . import views

app_name = "connection"
urlpatterns = [
    path("connection/", views.status, name="status"),
    path("connection/check/", views.check, name="check"),
    path("connection/setup/", views.setup, name="setup"),
    path("connection/setup/start/", views.start, name="start"),
    path("connection/consent/", views.consent, name="consent"),
    path("connection/callback/", views.callback, name="callback"),
]
