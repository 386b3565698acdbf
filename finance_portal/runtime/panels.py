from datetime import timedelta

from django.utils import timezone

from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request

from . import heartbeats


@panel("banners", "runtime/stopped.html", order=5)
def stopped(request: Request) -> Context:
    if (silences := heartbeats.silences()) is None:
        return {"process": None}
    for process, seconds in silences.items():
        if seconds > heartbeats.SILENT_AFTER_SECONDS:
            return {"process": process, "since": timezone.now() - timedelta(seconds=seconds)}
    return None
