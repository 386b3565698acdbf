from django.urls import path

from . import views

urlpatterns = [
    path("", views.overview, name="overview"),
    path("search/", views.search_everything, name="search"),
    path("pulse/", views.pulse, name="pulse"),
]
