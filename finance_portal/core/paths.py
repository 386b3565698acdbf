"""Addresses of records, for lists that link to one in every row."""

from functools import cache

from django.urls import reverse

_PLACE = "0000000000"


def path_to(url_name: str, key: str) -> str:
    """Like `reverse` with one argument, which is too slow to call for each link in a table."""
    if not (key.isascii() and key.replace("-", "").isalnum()):
        return reverse(url_name, args=[key])
    return _pattern(url_name).replace(_PLACE, key)


@cache
def _pattern(url_name: str) -> str:
    return reverse(url_name, args=[_PLACE])
