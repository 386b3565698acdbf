"""A token's calls per minute, counted across all processes."""

import math
import time

from django.conf import settings
from redis import RedisError

from finance_portal.core.db import writing
from finance_portal.core.redis import redis
from finance_portal.tokens.models import Token

from .models import Count
from .problems import Code, Problem


def spend(token: Token) -> None:
    """Count a call, or refuse it."""
    now, most = time.time(), settings.PORTAL_API_CALLS_PER_MINUTE
    minute = int(now // 60)
    try:
        calls = _count_in_redis(token, minute)
    except RedisError:
        calls = _count_in_database(token, minute, most)
    if calls > most:
        wait = math.ceil((minute + 1) * 60 - now)
        raise Problem(
            Code.RATE_LIMITED,
            f"A token makes at most {most:,} calls a minute. Try again in {wait} s.",
            headers={"Retry-After": str(wait)},
        )


def _count_in_redis(token: Token, minute: int) -> int:
    name = f"api:calls:{token.digest[:16]}:{minute}"
    steps = redis().pipeline()
    steps.incr(name)
    steps.expire(name, 120)
    return int(steps.execute()[0])


def _count_in_database(token: Token, minute: int, most: int) -> int:
    counted = Count.objects.filter(token=token, minute__gte=minute)
    # A caller that is past its limit takes no turn from the writers.
    if counted.filter(calls__gte=most).exists():
        return most + 1
    with writing():
        count = counted.first() or Count(token=token, minute=minute, calls=0)
        count.calls += 1
        count.save()
    return count.calls
