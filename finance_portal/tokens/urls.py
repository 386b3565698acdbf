from django.urls import path

from . import views

app_name = "tokens"
urlpatterns = [
    path("tokens/", views.token_list, name="list"),
    path("tokens/new/", views.new, name="new"),
    path("tokens/<int:token_id>/revoke/", views.revoke, name="revoke"),
]
