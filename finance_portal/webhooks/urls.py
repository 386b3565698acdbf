from django.urls import path

from . import views

app_name = "webhooks"
urlpatterns = [
    path("webhooks/", views.endpoint_list, name="list"),
    path("webhooks/new/", views.add, name="add"),
    path("webhooks/<int:endpoint_id>/", views.detail, name="detail"),
    path("webhooks/<int:endpoint_id>/edit/", views.edit, name="edit"),
    path("webhooks/<int:endpoint_id>/secret/", views.replace_secret, name="secret"),
    path("webhooks/<int:endpoint_id>/remove/", views.remove, name="remove"),
    path("webhooks/<int:endpoint_id>/act/", views.act, name="act"),
    path("webhooks/<int:endpoint_id>/test/", views.send_test, name="test"),
    path("webhooks/<int:endpoint_id>/again/", views.send_again, name="again"),
    path("webhooks/<int:endpoint_id>/events/<int:delivery_id>/", views.delivery, name="delivery"),
]
