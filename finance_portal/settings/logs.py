from .environment import PRODUCTION, choice, flag

_formats = ("json", "plain") if PRODUCTION else ("plain", "json")
PORTAL_LOG_FORMAT = choice("PORTAL_LOG_FORMAT", *_formats)

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"portal": {"()": "finance_portal.runtime.logs.Formatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "portal"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        # The audit chain's latest hash, kept outside the database.
        "finance_portal.audit": {
            "level": "INFO" if PRODUCTION or flag("PORTAL_SERVING") else "WARNING"
        },
        "finance_portal.requests": {"level": "INFO" if PRODUCTION else "WARNING"},
    },
}
