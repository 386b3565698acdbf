from django.urls import URLPattern

app_name = "topups"
urlpatterns: list[URLPattern] = []
