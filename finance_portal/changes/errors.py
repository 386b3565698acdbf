from finance_portal.core.errors import PortalError


class KeyReused(PortalError):
    pass


class ChangedMeanwhile(PortalError):
    pass


class NotConfirmed(PortalError):
    pass


class ReadOnly(PortalError):
    pass


class TooLate(PortalError):
    """The change has moved on since the user saw it."""
