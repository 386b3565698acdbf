import socket

from finance_portal.connection import clients

from .actions import refresh, work


def unused_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def lose_criteo(settings):
    """Returns a function that brings it back."""
    return _swap(settings, "CRITEO_BASE_URL", f"http://127.0.0.1:{unused_port()}")


def lose_redis(settings):
    return _swap(settings, "REDIS_URL", f"redis://127.0.0.1:{unused_port()}")


def time_out_quickly(settings):
    _swap(settings, "CRITEO_TIMEOUT_SECONDS", 0.75)


def ride_out(sandbox, clock):
    """Past the time for settling, with held-back writes landing only after they were given up."""
    for minutes in (1, 20, 20):
        clock(minutes=minutes)
        work()
        if minutes == 20:
            sandbox.faults.release_late()
    refresh()
    work()


def _swap(settings, name, value):
    earlier = getattr(settings, name)
    setattr(settings, name, value)
    clients.line_for.cache_clear()
    return lambda: _swap(settings, name, earlier)
