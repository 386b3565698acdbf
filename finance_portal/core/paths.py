"""Like `reverse`, which is too slow to call for each link in a table or the navigation."""

from functools import cache

from django.urls import reverse

_PLACE = "0000000000"


def path_to(url_name: str, key: str) -> str:
    if not (key.isascii() and key.replace("-", "").isalnum()):
        return reverse(url_name, args=[key])
    return fixed_path(url_name, _PLACE).replace(_PLACE, key)


@cache
def fixed_path(url_name: str, *args: str) -> str:
    """Kept for good, so only for arguments that the code names."""
    return reverse(url_name, args=args)
