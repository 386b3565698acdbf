from django.urls import path

from . import views

app_name = "users"
urlpatterns = [path("you/", views.account, name="account")]
