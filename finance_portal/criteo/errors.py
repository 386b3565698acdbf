"""Errors of a call, sorted by the one thing a caller must know: did it run?

`NotRun` and `Refused` mean that nothing changed at Criteo. `Unclear` means that it may have.
"""


class CriteoError(Exception):
    """The message is a sentence fit for a page."""

    def __init__(self, message: str, *, status: int | None = None, trace_id: str = "") -> None:
        super().__init__(message)
        self.status = status
        self.trace_id = trace_id


class NotRun(CriteoError):
    """The call surely did not run, so it is safe to make it again."""


class Unreachable(NotRun):
    """No connection was made, or no token could be had."""


class Blocked(Unreachable):
    """A proxy or a certificate is in the way. The message says what to do about it."""


class RateLimited(NotRun):
    """Criteo's limit, or our share of it, is used up until `retry_at` (Unix seconds)."""

    def __init__(self, message: str, *, retry_at: float, status: int | None = None) -> None:
        super().__init__(message, status=status)
        self.retry_at = retry_at


class NotAuthenticated(NotRun):
    """The credentials are missing, or Criteo does not accept them."""


class ReadOnly(NotRun):
    """The client was made so that it cannot write."""


class Refused(CriteoError):
    """Criteo read the call and said no."""


class Forbidden(Refused):
    """The application lacks `permission`, or consent for the account. Criteo `said` why, or not."""

    OPENING = "Criteo denied access"
    # Begins the sentence that names both causes. Whoever knows better leaves it out.
    CAUSES = " This needs the "

    def __init__(
        self, message: str, *, permission: str, trace_id: str = "", said: str = ""
    ) -> None:
        super().__init__(message, status=403, trace_id=trace_id)
        self.permission = permission
        self.said = said

    @classmethod
    def denial(cls, said: str) -> str:
        """What happened, without a guess at the cause."""
        return f"{cls.OPENING}: “{said}”" if said else f"{cls.OPENING}."


class NotFound(Refused):
    pass


class VersionRetired(Refused):
    pass


class Unclear(CriteoError):
    """The call may or may not have run. A write must not be repeated."""


class NoReply(Unclear):
    pass


class ServerError(Unclear):
    pass


class UnreadableReply(Unclear):
    pass
