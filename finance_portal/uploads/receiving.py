"""Keeps a posted file in memory, and does not read a request that is far too large."""

from typing import Any

from django.core.files.uploadhandler import MemoryFileUploadHandler
from django.http import HttpRequest

from finance_portal.sheets.reading import MAX_BYTES

# Up to here the request is read, so that the form can be shown again with its error.
LARGEST_REQUEST = 2 * MAX_BYTES


class InMemory(MemoryFileUploadHandler):
    def handle_raw_input(self, *args: Any, **kwargs: Any) -> None:
        self.activated = True


def is_too_large(request: HttpRequest, *, most: int = LARGEST_REQUEST) -> bool:
    length = request.headers.get("Content-Length", "")
    return length.isdecimal() and int(length) > most
