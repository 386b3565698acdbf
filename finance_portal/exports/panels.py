from collections.abc import Iterator

from finance_portal.core.paths import fixed_path
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.users.models import User

from . import downloads
from .models import State

add_link(
    Link(
        "Downloads",
        "exports:list",
        section="Records",
        order=40,
        count=lambda user: downloads.news(user).count(),
        shown_to=lambda user: user.has_downloads,
    )
)


@attention(order=90)
def finished(user: User) -> Iterator[Item]:
    for download in downloads.news(user) if user.has_downloads else ():
        path = fixed_path("exports:list")
        if download.state != State.READY:
            yield Item("warning", f"“{download}” could not be made", path)
        elif downloads.covers(user, download):
            yield Item("info", f"“{download}” is ready to download", path)
        else:
            yield Item("warning", f"“{download}” must be asked for again", path)
