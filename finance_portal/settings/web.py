import hashlib
from importlib.metadata import version
from pathlib import Path
from zoneinfo import available_timezones

from django.core.exceptions import ImproperlyConfigured

from .environment import PRODUCTION, key, required_in_production, text, url, whole_number
from .signin import SIGNIN_MIDDLEWARE

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the templates and static files inside the package; a checkout, beside it.
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DEBUG = False
PORTAL_PRODUCTION = PRODUCTION
SECRET_KEY = key("PORTAL_SECRET_KEY")
_hosts = required_in_production("PORTAL_ALLOWED_HOSTS") or "127.0.0.1,localhost,[::1]"
ALLOWED_HOSTS = [host.strip() for host in _hosts.split(",") if host.strip()]
if not ALLOWED_HOSTS:
    raise ImproperlyConfigured("PORTAL_ALLOWED_HOSTS must name at least one host.")
if PRODUCTION and ALLOWED_HOSTS[0].startswith(("*", ".")) and not text("PORTAL_URL"):
    raise ImproperlyConfigured("Set PORTAL_URL: the first of PORTAL_ALLOWED_HOSTS is a pattern.")
# The start of links in mails, and of the address to which Criteo returns after consent.
_address = f"https://{ALLOWED_HOSTS[0]}" if PRODUCTION else "http://127.0.0.1:8000"
PORTAL_URL = url("PORTAL_URL", _address, "https", "http").rstrip("/")
PORTAL_URL_IS_SET = PRODUCTION or bool(text("PORTAL_URL"))
# How many proxies stand in front, each adding to X-Forwarded-For.
PORTAL_PROXY_COUNT = whole_number("PORTAL_PROXY_COUNT", 1 if PRODUCTION else 0)
PORTAL_METRICS_TOKEN = text("PORTAL_METRICS_TOKEN")
PORTAL_API_CALLS_PER_MINUTE = whole_number("PORTAL_API_CALLS_PER_MINUTE", 600)

if PRODUCTION:
    CSRF_COOKIE_SECURE = SESSION_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SECURE_HSTS_SECONDS = 365 * 86400
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    # For a proxy that passes on another host name or port than the browser used.
    CSRF_TRUSTED_ORIGINS = [PORTAL_URL]

ROOT_URLCONF = "finance_portal.urls"
WSGI_APPLICATION = "finance_portal.wsgi.application"
MIDDLEWARE = [
    "finance_portal.runtime.probes.middleware",
    "finance_portal.core.origin.middleware",
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "finance_portal.pages.middleware.page_headers",
    "finance_portal.api.middleware.api_calls",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "finance_portal.pages.middleware.whole_page_redirects",
    "finance_portal.pages.middleware.readers_format",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    *SIGNIN_MIDDLEWARE,
]
CSRF_FAILURE_VIEW = "finance_portal.pages.errors.expired_form"
# A bulk edit posts one field for each account or campaign.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
# 10 MB of pasted cells, which grow up to sixfold in a form: a line break becomes %0D%0A.
DATA_UPLOAD_MAX_MEMORY_SIZE = 64 * 2**20

PORTAL_TEMPLATE_DIR = _ASSETS / "templates"
TEMPLATES = [
    {
        "BACKEND": "finance_portal.pages.engine.Engine",
        "NAME": "django",
        "DIRS": [PORTAL_TEMPLATE_DIR],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.contrib.humanize.templatetags.humanize",
                "finance_portal.pages.tags",
                "template_partials.templatetags.partials",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
FORM_RENDERER = "finance_portal.pages.forms.Renderer"


def _static_digest() -> str:
    digest = hashlib.sha256(" ".join(map(version, _SHIP_STATIC_FILES)).encode())
    for path in sorted((_ASSETS / "static").rglob("*.*")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


_SHIP_STATIC_FILES = ("django", "django-allauth", "django-htmx")
# The address changes with any of the files, so browsers can keep them for good.
STATIC_URL = f"/static/{_static_digest()}/"
WHITENOISE_MAX_AGE = 365 * 86400
STATICFILES_DIRS = [_ASSETS / "static"]
# Served from where they are installed, so there is no collect step to forget.
WHITENOISE_USE_FINDERS = True

USE_I18N = False
FORMAT_MODULE_PATH = "finance_portal.pages.locale"
TIME_ZONE = text("PORTAL_TIME_ZONE", "UTC")
if TIME_ZONE != "UTC" and TIME_ZONE not in available_timezones():
    raise ImproperlyConfigured(f"PORTAL_TIME_ZONE must be like Europe/Paris, not {TIME_ZONE!r}.")
