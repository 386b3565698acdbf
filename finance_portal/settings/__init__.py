"""Django settings, a topic to a module. `docs/settings.md` lists what can be set."""

from .criteo import *  # noqa: F403
from .logs import *  # noqa: F403
from .signin import *  # noqa: F403
from .storage import *  # noqa: F403
from .web import *  # noqa: F403

INSTALLED_APPS = [
    "finance_portal.core",
    "finance_portal.users",
    "finance_portal.audit",
    "finance_portal.mail",
    "finance_portal.connection",
    "finance_portal.accounts",
    "finance_portal.sync",
    "finance_portal.webhooks",
    "finance_portal.changes",
    "finance_portal.controls",
    "finance_portal.exports",
    "finance_portal.pages",
    "finance_portal.runtime",
    "finance_portal.uploads",
    "finance_portal.tokens",
    "finance_portal.api",
    "balances",
    "balances.forecasts",
    "balances.alerts",
    "balances.topups",
    "balances.statements",
    "balances.handover",
    "balances.billing",
    "fees",
    "finance_portal.pages.admin_site.PortalAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_filters",
    "django_htmx",
    "template_partials",
    *SIGNIN_APPS,  # noqa: F405
]
