from django.core.exceptions import PermissionDenied


class PortalError(Exception):
    """A service cannot act. The message tells a finance user why; `field` says where."""

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class NotAllowed(PortalError, PermissionDenied):
    """The user's role or account limit does not permit it."""
