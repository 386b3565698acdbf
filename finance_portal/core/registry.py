"""How apps plug into the shared ones without being imported by them."""

import pkgutil
from importlib import import_module

from django.apps import apps
from django.utils.module_loading import module_has_submodule


def discover(*names: str) -> None:
    """Import each app's module of these names; of a package, every module in it."""
    for app in apps.get_app_configs():
        if not app.name.startswith(("finance_portal", "balances", "fees")):
            continue
        for name in names:
            if module_has_submodule(app.module, name):
                module = import_module(f"{app.name}.{name}")
                for child in pkgutil.iter_modules(getattr(module, "__path__", [])):
                    import_module(f"{module.__name__}.{child.name}")
