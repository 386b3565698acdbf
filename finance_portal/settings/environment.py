"""Where settings come from: the environment, `.env`, and keys kept in the data folder."""

import hashlib
import json
import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

import environ
from django.core.exceptions import ImproperlyConfigured

LONGEST_SOCKET_PATH = 100
READ_BY_DEMO = ("PORTAL_DEMO", "PORTAL_DATA_DIR", "PORTAL_TIME_ZONE", "PORTAL_URL")


def _load() -> environ.Env:
    source = environ.Env()
    if Path(".env").is_file():
        source.read_env(".env")
    # An empty value, as a compose file passes for an unset variable, means the default.
    values = {name: value for name, value in os.environ.items() if value}
    if "PORTAL_DEMO" in values:
        values = {name: value for name, value in values.items() if name in READ_BY_DEMO}
    source.ENVIRON = values
    return source


env = _load()

PRODUCTION: bool = env.bool("PORTAL_PRODUCTION", False)
DEMO: bool = "PORTAL_DEMO" in env.ENVIRON
DATA_DIR = Path(env.str("PORTAL_DATA_DIR", "portal-data"), "demo" if DEMO else "").resolve()


def text(name: str, default: str = "") -> str:
    """The value as written: `env.str` would read one that starts with $ as another's name."""
    return str(env.ENVIRON.get(name, default))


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
    return required_in_production(name) or _generated_keys()[name]


def _generated_keys() -> dict[str, str]:
    path = data_file("keys.json")
    if not path.exists():
        names = ("PORTAL_SECRET_KEY", "PORTAL_AUDIT_KEY", "PORTAL_ENCRYPTION_KEY")
        with tempfile.NamedTemporaryFile("w", dir=DATA_DIR) as draft:
            json.dump({name: secrets.token_urlsafe(48) for name in names}, draft, indent=2)
            draft.flush()
            os.fsync(draft.fileno())
            # A link never replaces, so processes that start together agree on one set of keys.
            with suppress(FileExistsError):
                os.link(draft.name, path)
    try:
        return dict(json.loads(path.read_text()))
    except (OSError, ValueError) as error:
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
