from django.urls import path

from . import views

app_name = "exports"
urlpatterns = [
    path("exports/<slug:name>/", views.download, name="download"),
    path("downloads/", views.download_list, name="list"),
    path("downloads/<uuid:download_id>/", views.progress, name="progress"),
    path("downloads/<uuid:download_id>/file/", views.file, name="file"),
    path("downloads/<uuid:download_id>/remove/", views.remove, name="remove"),
]
