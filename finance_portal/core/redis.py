from functools import cache

from django.conf import settings
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry


def redis() -> Redis:
    return _connect(settings.REDIS_URL)


@cache
def _connect(url: str) -> Redis:
    # Callers go on without Redis, so it must fail fast. One retry replaces a dead connection.
    return Redis.from_url(
        url, socket_connect_timeout=0.5, socket_timeout=1, retry=Retry(NoBackoff(), 1)
    )


def redis_answers() -> bool:
    try:
        return bool(redis().ping())
    except RedisError:
        return False
