"""Where settings come from: the environment, `.env`, and keys kept in the data folder."""

import hashlib
import io
import json
import os
import re
import secrets
import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

KEY_NAMES = ("PORTAL_SECRET_KEY", "PORTAL_AUDIT_KEY", "PORTAL_ENCRYPTION_KEY")
SHORTEST_KEY = 32
LONGEST_SOCKET_PATH = 100
ON, OFF = ("on", "true", "yes", "1"), ("off", "false", "no", "0")
READ_BY_DEMO = (
    "PORTAL_DEMO",
    "PORTAL_DATA_DIR",
    "PORTAL_TIME_ZONE",
    "PORTAL_URL",
    "PORTAL_FONT_DIR",
    "PORTAL_SYSTEM_FONTS",
)


def _is_demo() -> bool:
    return os.environ.get("PORTAL_DEMO", "").lower() in ON


def _assignments(content: str) -> str:
    """The library would skip `NAME = value`, and print that line, secret and all."""
    lines = []
    for number, line in enumerate(content.splitlines(), start=1):
        if found := re.fullmatch(r"\s*(?:export\s+)?(\w+)(?:=|\s+=\s*)(.*)", line, re.ASCII):
            lines.append(f"{found[1]}={found[2]}")
        elif line.strip() and not line.lstrip().startswith("#"):
            sys.stderr.write(f"Line {number} of .env is not like NAME=value, and is ignored.\n")
    return "\n".join(lines)


def _as_compose_reads() -> Iterator[str]:
    """Each line without the spaces around its value and the comment after it."""
    for name, value in os.environ.items():
        found = re.fullmatch(r"""\s*('[^']*'|"(?:\\.|[^"\\])*"|.*?)(?: +#.*)?\s*""", value)
        # Compose has read that one itself, for the database too.
        if found and name.isidentifier() and name != "PGPASSWORD":
            yield f"{name}={found[1]}"


def _load() -> environ.Env:
    source = environ.Env()
    if not _is_demo() and Path(".env").is_file():
        try:
            content = Path(".env").read_text("utf-8-sig")
        except UnicodeDecodeError:
            raise ImproperlyConfigured("Save .env as UTF-8: it has another encoding.") from None
        source.read_env(io.StringIO(_assignments(content)))
    # Compose hands `.env` over untouched, so that `$` survives. The rest is then ours to read.
    if os.environ.pop("PORTAL_ENV_IS_RAW", ""):
        source.read_env(io.StringIO("\n".join(_as_compose_reads())), overwrite=True)
    # An empty value, as a compose file passes for an unset variable, means the default.
    values = {name: value for name, value in os.environ.items() if value}
    if _is_demo():
        values = {name: value for name, value in values.items() if name in READ_BY_DEMO}
    source.ENVIRON = values
    return source


env = _load()


def text(name: str, default: str = "") -> str:
    """The value as written: `env.str` would read one that starts with $ as another's name."""
    return str(env.ENVIRON.get(name, default))


def choice(name: str, *allowed: str) -> str:
    """The first is the default."""
    if (value := text(name, allowed[0])) not in allowed:
        raise ImproperlyConfigured(f"{name} must be {' or '.join(allowed)}, not {value!r}.")
    return value


def flag(name: str, *, default: bool = False) -> bool:
    """Strict, because a misspelt "true" must not switch a protection off."""
    value = text(name, "on" if default else "off")
    if value.lower() not in (*ON, *OFF):
        raise ImproperlyConfigured(f"{name} must be on or off, not {value!r}.")
    return value.lower() in ON


PRODUCTION = flag("PORTAL_PRODUCTION")
DEMO = flag("PORTAL_DEMO")
DATA_DIR = Path(text("PORTAL_DATA_DIR", "portal-data"), "demo" if DEMO else "").resolve()


def url(name: str, default: str, *schemes: str) -> str:
    """The message leaves the value out, since it may hold a password."""
    value = text(name, default)
    with suppress(ValueError):
        parts = urlsplit(value)
        parts.port  # noqa: B018  Raises unless it is a number.
        needs_host = parts.scheme.startswith(("http", "smtp"))
        # What a password has after a # would be dropped, and the host with it.
        whole = "@" not in parts.fragment and (parts.hostname or not needs_host)
        if not value or (parts.scheme in schemes and whole):
            return value
    starts = " or ".join(f"{scheme}://" for scheme in schemes)
    hint = " In its password, write / ? # as %2F %3F %23." if "@" in value else ""
    raise ImproperlyConfigured(f"{name} must be an address that starts with {starts}.{hint}")


def whole_number(name: str, default: int) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and len(value) < 10):
        raise ImproperlyConfigured(f"{name} must be a whole number, not {value!r}.")
    return int(value)


def number(name: str, default: float) -> float:
    value = text(name, str(default))
    with suppress(ValueError):
        if 0 < float(value) < 10**9:
            return float(value)
    raise ImproperlyConfigured(f"{name} must be a number above zero, not {value!r}.")


def required_in_production(name: str) -> str:
    if PRODUCTION and not text(name):
        raise ImproperlyConfigured(f"Set {name}: PORTAL_PRODUCTION is on, so it has no default.")
    return text(name)


def data_file(name: str) -> Path:
    try:
        DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"The data folder {DATA_DIR} cannot be used ({error.strerror}). Set PORTAL_DATA_DIR."
        ) from error
    return DATA_DIR / name


def key(name: str) -> str:
    """A key from the environment or, outside production, one generated into the data folder."""
    value = required_in_production(name) or _generated_keys().get(name)
    if not value:
        raise ImproperlyConfigured(f"{data_file('keys.json')} lacks {name}. Restore the file.")
    if PRODUCTION and len(value) < SHORTEST_KEY:
        raise ImproperlyConfigured(f"{name} must have at least {SHORTEST_KEY} random characters.")
    return value


def _generated_keys() -> dict[str, str]:
    path = data_file("keys.json")
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=DATA_DIR) as draft:
            json.dump({name: secrets.token_urlsafe(48) for name in KEY_NAMES}, draft, indent=2)
            draft.flush()
            os.fsync(draft.fileno())
            # A link never replaces, so processes that start together agree on one set of keys.
            with suppress(FileExistsError):
                os.link(draft.name, path)
    try:
        return dict(json.loads(path.read_text()))
    except (OSError, TypeError, ValueError) as error:
        raise ImproperlyConfigured(f"The keys in {path} cannot be read: {error}") from error


def embedded_redis_socket() -> Path:
    path = DATA_DIR / "redis.sock"
    if len(bytes(path)) <= LONGEST_SOCKET_PATH:
        return path
    # The operating system refuses a longer socket path.
    folder = Path(tempfile.gettempdir(), f"portal-{hashlib.sha256(bytes(path)).hexdigest()[:16]}")
    folder.mkdir(mode=0o700, exist_ok=True)
    if folder.stat().st_uid != os.getuid():
        raise ImproperlyConfigured(f"{folder} belongs to another user. Remove it.")
    return folder / "redis.sock"
