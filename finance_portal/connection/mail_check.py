"""Whether mail can be sent. It signs in to the server and sends nothing."""

import smtplib
import ssl
from contextlib import suppress

from django.conf import settings
from django.core.mail import get_connection
from django.core.mail.message import sanitize_address

from .findings import Finding, Verdict

TLS_PORT = 465
SCHEMES = (
    "In EMAIL_URL, smtp+ssl:// is TLS from the first byte, usually on port 465. smtps:// and "
    "smtp+tls:// begin in plain text and switch with STARTTLS, usually on port 587."
)


def check() -> Finding:
    if not settings.PORTAL_SENDS_MAIL:
        return Finding("Mail", Verdict.NOTE, "No mail is sent.", "Set EMAIL_URL.")
    try:
        sanitize_address(settings.DEFAULT_FROM_EMAIL, "utf-8")
    except ValueError:
        advice = "Set PORTAL_FROM_EMAIL like: Finance portal <portal@example.com>"
        return Finding("Mail", Verdict.FAILED, "The sender is not an address.", advice)
    if not settings.EMAIL_BACKEND.endswith("smtp.EmailBackend"):
        return Finding("Mail", Verdict.NOTE, "Mail is written out, and not sent.", "Set EMAIL_URL.")
    server = f"{settings.EMAIL_HOST}:{settings.EMAIL_PORT}"
    if settings.EMAIL_PORT == TLS_PORT and not settings.EMAIL_USE_SSL:
        # Each side would wait for the other to speak.
        return Finding("Mail", Verdict.FAILED, f"{server} needs smtp+ssl://.", SCHEMES)
    connection = get_connection()
    try:
        connection.open()
    except (OSError, ValueError) as error:
        detail, advice = _explain(error)
        return Finding("Mail", Verdict.FAILED, f"{server} {detail}", advice)
    finally:
        with suppress(OSError):
            connection.close()
    if settings.EMAIL_HOST_PASSWORD and not (settings.EMAIL_USE_TLS or settings.EMAIL_USE_SSL):
        return Finding("Mail", Verdict.NOTE, f"{server} gets the password unencrypted.", SCHEMES)
    return Finding("Mail", Verdict.OK, f"{server} answers. Nothing was sent.")


def _explain(error: Exception) -> tuple[str, str]:
    match error:
        case smtplib.SMTPAuthenticationError() | UnicodeError():
            return "did not accept the user and password.", "Check them in EMAIL_URL."
        case ssl.SSLCertVerificationError():
            return (
                f"has a certificate that is not trusted: {error.verify_message}.",
                "Add its CA to the system's certificates, or name it in SSL_CERT_FILE.",
            )
        case ssl.SSLError():
            return "does not begin with TLS.", SCHEMES
        case smtplib.SMTPNotSupportedError():
            return f"cannot do what EMAIL_URL asks: {error}", SCHEMES
        case smtplib.SMTPServerDisconnected():
            return "did not greet the portal, and may be waiting for TLS.", SCHEMES
        case smtplib.SMTPException():
            return f"turned the portal away: {error}", "Ask who runs that server."
    return "could not be reached.", "Check the host and port in EMAIL_URL, and the firewall."
