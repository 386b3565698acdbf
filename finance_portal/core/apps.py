import django_stubs_ext
from django.apps import AppConfig

from .registry import discover

django_stubs_ext.monkeypatch()


class CoreConfig(AppConfig):
    name = "finance_portal.core"

    def ready(self) -> None:
        discover("kinds", "feeds", "exports", "uploads", "panels", "receivers", "reentry", "events")
        # Celery would import only the top of a package.
        discover("tasks")
