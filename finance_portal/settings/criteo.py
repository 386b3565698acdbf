import re

from django.core.exceptions import ImproperlyConfigured

from .environment import DATA_DIR, DEMO, choice, flag, number, text, url

_LIVE = "https://api.criteo.com"

CRITEO_CLIENT_ID = text("CRITEO_CLIENT_ID")
CRITEO_CLIENT_SECRET = text("CRITEO_CLIENT_SECRET")
CRITEO_ACCOUNTS_CLIENT_ID = text("CRITEO_ACCOUNTS_CLIENT_ID")
CRITEO_ACCOUNTS_CLIENT_SECRET = text("CRITEO_ACCOUNTS_CLIENT_SECRET")
CRITEO_GRANT = choice("CRITEO_GRANT", "client_credentials", "authorization_code")
CRITEO_BASE_URL = url("CRITEO_BASE_URL", _LIVE, "https", "http").rstrip("/")
# The sandbox serves its consent page itself.
_consent_host = "https://consent.criteo.com" if CRITEO_BASE_URL == _LIVE else CRITEO_BASE_URL
CRITEO_CONSENT_URL = url("CRITEO_CONSENT_URL", f"{_consent_host}/request", "https", "http")
CRITEO_API_VERSION = text("CRITEO_API_VERSION", "2026-07")
CRITEO_CALLS_PER_MINUTE = max(int(number("CRITEO_CALLS_PER_MINUTE", 250)), 1)
CRITEO_TIMEOUT_SECONDS = number("CRITEO_TIMEOUT_SECONDS", 30)
CRITEO_FEES = flag("CRITEO_FEES", default=True)
CRITEO_FIRST_BACKOFF_SECONDS = 0.5
PORTAL_READ_ONLY = flag("PORTAL_READ_ONLY")
PORTAL_SETTLE_SECONDS = number("PORTAL_SETTLE_SECONDS", 900)
PORTAL_APPROVAL_DAYS = number("PORTAL_APPROVAL_DAYS", 7)
# Calls in flight during a refresh: enough to use the budget when each takes a second.
PORTAL_REFRESH_LANES = 4

PORTAL_DEMO = DEMO
PORTAL_DEMO_ADDRESS_FILE = DATA_DIR / "sandbox.url"
if DEMO:
    from finance_portal import sandbox

    CRITEO_CLIENT_ID, CRITEO_CLIENT_SECRET = sandbox.CLIENT_ID, sandbox.CLIENT_SECRET
    _started = PORTAL_DEMO_ADDRESS_FILE.exists()
    CRITEO_BASE_URL = PORTAL_DEMO_ADDRESS_FILE.read_text() if _started else "http://127.0.0.1:0"
    # Nobody wants to wait a quarter of an hour to see how a rehearsed fault ends.
    PORTAL_SETTLE_SECONDS = 60

if not re.fullmatch(r"\d{4}-\d\d", CRITEO_API_VERSION) or CRITEO_API_VERSION < "2026-07":
    raise ImproperlyConfigured("CRITEO_API_VERSION must be 2026-07 or a later version.")
if bool(CRITEO_ACCOUNTS_CLIENT_ID) != bool(CRITEO_ACCOUNTS_CLIENT_SECRET):
    raise ImproperlyConfigured(
        "Set both CRITEO_ACCOUNTS_CLIENT_ID and CRITEO_ACCOUNTS_CLIENT_SECRET, or neither."
    )
