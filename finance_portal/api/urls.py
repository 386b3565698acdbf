from django.contrib.auth.decorators import login_not_required
from django.urls import URLPattern, include, path
from django.views.decorators.csrf import csrf_exempt

from finance_portal.core.registry import discover

from . import views
from .routes import api

discover("api")

calls = [
    # Ninja's own root only raises a 404.
    *(each for each in api.urls[0] if isinstance(each, URLPattern) and each.name != "api-root"),
    path("openapi.json", csrf_exempt(views.openapi), name="openapi-json"),
    path("docs", csrf_exempt(views.reference_page), name="reference"),
]
for _each in calls:
    # They sign in by token, if at all.
    login_not_required(_each.callback)

urlpatterns = [
    path("api/v1/", include((calls, "api"))),
    path("tokens/resume/", views.resume, name="resume_api"),
]
