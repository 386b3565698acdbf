from typing import Any

from django.contrib import admin
from django.contrib.auth import get_user_model
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

# Their admin pages would change groups, addresses and authenticators without an audit entry.
UNAUDITED = ("allauth.", "django.contrib.auth.")


class PortalAdminSite(admin.AdminSite):
    """Signing in and out and changing one's password all lead to the portal's own pages."""

    site_header = site_title = "Finance portal admin"
    index_title = "Users, controls and records"

    def register(self, model_or_iterable: Any, admin_class: Any = None, **options: Any) -> None:
        if not (admin_class and admin_class.__module__.startswith(UNAUDITED)):
            super().register(model_or_iterable, admin_class, **options)

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        """Two sections that mean something to an admin, in place of one for each app."""
        apps = super().get_app_list(request, app_label)
        if app_label:
            return apps
        sections: dict[str, list[Any]] = {"Users and controls": [], "Records": []}
        for model in sorted((m for app in apps for m in app["models"]), key=lambda m: m["name"]):
            is_control = hasattr(self.get_model_admin(model["model"]), "audit_as")
            sections["Users and controls" if is_control else "Records"].append(model)
        return [
            {"name": name, "app_label": name.split()[0].lower(), "app_url": "#", "models": models}
            for name, models in sections.items()
            if models
        ]

    def index(self, request: HttpRequest, extra_context: Any = None) -> Any:
        users = self.get_model_admin(get_user_model())
        return super().index(request, {"reviews_access": users.has_view_permission(request)})

    def login(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not request.user.is_authenticated:
            return redirect_to_login(request.GET.get("next", "/admin/"))
        if not self.has_permission(request):
            raise PermissionDenied
        return redirect("admin:index")

    def logout(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return redirect("account_logout", preserve_request=True)

    def password_change(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return redirect("account_change_password")

    password_change_done = password_change
