"""The way out of a company's network: its proxy and its certificates."""

import os
import ssl
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from ipaddress import ip_address, ip_network
from typing import Any
from urllib.parse import SplitResult, urlsplit
from urllib.request import getproxies

import certifi
import httpx

from .errors import Blocked, Unreachable

THIS_MACHINE = ("127.0.0.1", "localhost", "::1")
_CERTIFICATE_VARIABLES = ("SSL_CERT_FILE", "SSL_CERT_DIR")
# OpenSSL's codes for a certificate that is out of date, or made out to another name.
_OUT_OF_DATE, _OTHER_NAME = (9, 10), (62, 64)


class _BadSetting(httpx.ConnectError):
    """The message names the variable, and never its value, which may hold a password."""


class _NoWayOut(httpx.BaseTransport):
    """Fails each call, so that a bad setting is reported where any other outage is."""

    def __init__(self, reason: str) -> None:
        self._reason = reason

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        raise _BadSetting(self._reason)


def client_for(url: str, **options: Any) -> httpx.Client:
    """A client for the host of `url`. The options are those of `httpx.Client`."""
    transport: httpx.BaseTransport
    try:
        # Plain HTTP, as to the sandbox, does not depend on the settings for certificates.
        trusted = _context(None, None) if urlsplit(url).scheme == "http" else _trusted()
        transport = httpx.HTTPTransport(verify=trusted, proxy=_proxy(url))
    except _BadSetting as error:
        transport = _NoWayOut(str(error))
    except ImportError:
        transport = _NoWayOut(
            "The proxy is a SOCKS proxy. Set HTTPS_PROXY to an http:// one, or install the "
            "socksio package beside the portal."
        )
    return httpx.Client(transport=transport, trust_env=False, **options)


def unreachable(who: str, error: httpx.HTTPError) -> Unreachable:
    message = f"{who} could not be reached."
    return Blocked(f"{message} {why}") if (why := obstacle(error)) else Unreachable(message)


def obstacle(error: httpx.HTTPError) -> str:
    """What stood in a call's way and what to do about it, if it was a proxy or a certificate."""
    if isinstance(error, _BadSetting):
        return str(error)
    if isinstance(error, httpx.ProxyError):
        if str(error).startswith("407"):
            return "The proxy wants a user and password. Put valid ones in HTTPS_PROXY."
        status = f" (HTTP {code})" if (code := str(error)[:3]).isdecimal() else ""
        return f"The proxy would not connect to it{status}. Have the proxy allow that host."
    for cause in _causes(error):
        if isinstance(cause, ssl.SSLCertVerificationError):
            return _distrust(cause)
    never_connected = isinstance(error, httpx.ConnectError | httpx.ConnectTimeout)
    if never_connected and _proxy_address(str(error.request.url)):
        return "No connection was made through the proxy. Check HTTPS_PROXY and NO_PROXY."
    return ""


def _distrust(error: ssl.SSLCertVerificationError) -> str:
    if error.verify_code in _OUT_OF_DATE:
        return "Its certificate is out of date. Check this machine's clock."
    if error.verify_code in _OTHER_NAME:
        return "Its certificate is for another name. Check the address, and any proxy in between."
    return (
        "Its certificate comes from an authority that this machine does not trust. If your "
        "company inspects TLS, add its CA to the system's certificates or name it in SSL_CERT_FILE."
    )


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error is not None:
        yield error
        error = error.__cause__ or error.__context__


def _trusted() -> ssl.SSLContext:
    return _context(*(os.environ.get(name) or None for name in _CERTIFICATE_VARIABLES))


@cache
def _context(file: str | None, folder: str | None) -> ssl.SSLContext:
    """The system's authorities, and the public ones too, since some systems give Python none."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    if file or folder:
        try:
            context.load_verify_locations(file, folder)
        except OSError as error:
            raise _BadSetting("SSL_CERT_FILE is not a readable file of certificates.") from error
    return context


def _proxy(url: str) -> httpx.Proxy | None:
    if not (address := _proxy_address(url)):
        return None
    try:
        return httpx.Proxy(
            address if "://" in address else f"http://{address}",
            ssl_context=_trusted() if address.startswith("https://") else None,
        )
    except (httpx.InvalidURL, ValueError):
        raise _BadSetting(
            "HTTPS_PROXY or ALL_PROXY is not the address of a proxy that the portal can use, "
            "like http://proxy.example.com:3128."
        ) from None


def _proxy_address(url: str) -> str:
    parts, proxies = urlsplit(url), getproxies()
    if parts.hostname in THIS_MACHINE or _is_exempt(parts, proxies.get("no", "")):
        return ""
    return proxies.get(parts.scheme) or proxies.get("all", "")


def _is_exempt(url: SplitResult, no_proxy: str) -> bool:
    """NO_PROXY has no standard, so this takes every form that common tools do."""
    host, port = url.hostname or "", url.port or (443 if url.scheme == "https" else 80)
    for entry in no_proxy.lower().replace(",", " ").split():
        name = entry.removeprefix(f"{url.scheme}://").rstrip("/").removesuffix(f":{port}")
        if name == "*" or f".{host}".endswith(f".{name.lstrip('*.').strip('[]')}"):
            return True
        with suppress(ValueError):
            if ip_address(host) in ip_network(name, strict=False):
                return True
    return False
