from django.urls import path

from . import views

app_name = "uploads"
urlpatterns = [
    path("uploads/", views.upload_list, name="list"),
    path("uploads/new/<slug:kind>/", views.new, name="new"),
    path("uploads/<uuid:upload_id>/", views.detail, name="detail"),
    path("uploads/<uuid:upload_id>/columns/", views.columns, name="columns"),
    path("uploads/<uuid:upload_id>/check/", views.check_again, name="check"),
    path("uploads/<uuid:upload_id>/confirm/", views.confirm, name="confirm"),
    path("uploads/<uuid:upload_id>/progress/", views.progress, name="progress"),
    path("uploads/<uuid:upload_id>/withdraw/", views.withdraw, name="withdraw"),
    path("uploads/<uuid:upload_id>/result/", views.result, name="result"),
]
