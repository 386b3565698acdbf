from django.urls import path

from . import views

app_name = "controls"
urlpatterns = [
    path("approvals/controls/<int:amendment_id>/approve/", views.approve, name="approve"),
    path("approvals/controls/<int:amendment_id>/decline/", views.decline, name="decline"),
    path("approvals/controls/<int:amendment_id>/withdraw/", views.withdraw, name="withdraw"),
]
