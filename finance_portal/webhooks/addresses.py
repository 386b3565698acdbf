"""Where a webhook may be posted to. Checked when an address is entered, and before posting."""

import socket
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from typing import NamedTuple
from urllib.parse import unquote

import httpx

from finance_portal.core.errors import PortalError
from finance_portal.criteo import network

LONGEST_URL = 2000
# IPv6 addresses whose last 32 bits are an IPv4 address: compatible, mapped, translated, NAT64.
_WRAPPERS = [
    ip_network(each)
    for each in ("::/96", "::ffff:0:0/96", "::ffff:0:0:0/96", "64:ff9b::/96", "64:ff9b:1::/48")
]

Address = IPv4Address | IPv6Address
Resolver = Callable[[str], Sequence[str]]


class BadAddress(PortalError):
    """The message never repeats the address."""

    def __init__(self, message: str) -> None:
        super().__init__(message, field="url")


class Place(NamedTuple):
    host: str
    addresses: list[Address]


def look_up(name: str, *, seconds: float = 3) -> list[str]:
    """A name's addresses, or none if they cannot be had in time."""
    found: list[str] = []

    def ask() -> None:
        with suppress(OSError, UnicodeError):
            answers = socket.getaddrinfo(name, None, type=socket.SOCK_STREAM)
            found.extend(str(answer[4][0]) for answer in answers)

    # The system's resolver takes no time limit.
    asking = threading.Thread(target=ask, daemon=True)
    asking.start()
    asking.join(seconds)
    return found.copy()


def check(url: str, *, resolve: Resolver = look_up) -> Place:
    """A name without an address passes, since a proxy may be the only one that knows it.

    Should a name move after the check, its certificate stands in the way: plain HTTP is for this
    machine alone.
    """
    host = _host(url)
    literal = _literal(host)
    addresses = [literal] if literal else [ip_address(each) for each in resolve(host)]
    if any(map(_is_link_local, addresses)):
        raise BadAddress(
            "The address leads to a link-local one, where cloud servers keep their credentials. "
            "The portal does not post there."
        )
    return Place(host, addresses)


def _host(url: str) -> str:
    try:
        parsed = httpx.URL(url)
        secure = parsed.scheme == "https"
        usable = secure or (parsed.scheme == "http" and parsed.host in network.THIS_MACHINE)
        usable = usable and parsed.host != "" and (parsed.port is None or 0 < parsed.port < 2**16)
        host = parsed.raw_host.decode("ascii")
    except (httpx.InvalidURL, UnicodeError):
        host, usable = "", False
    if not usable or len(url) > LONGEST_URL or len(url.split()) != 1:
        raise BadAddress("Enter the webhook's whole address, starting with https://.")
    return host


def _literal(host: str) -> Address | None:
    with suppress(ValueError):
        return ip_address(host.partition("%")[0])
    # The system also reads one number, fewer than four, and octal or hexadecimal ones.
    with suppress(OSError, ValueError):
        return IPv4Address(socket.inet_aton(unquote(host).rstrip(".")))
    return None


def _is_link_local(address: Address) -> bool:
    meanings: list[Address | None] = [address]
    if isinstance(address, IPv6Address):
        meanings += [address.sixtofour, *(address.teredo or ())]
        if any(address in wrapper for wrapper in _WRAPPERS):
            meanings.append(IPv4Address(address.packed[-4:]))
    return any(each.is_link_local for each in meanings if each)
