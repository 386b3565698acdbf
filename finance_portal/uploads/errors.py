from finance_portal.core.errors import PortalError


class UnreadableFile(PortalError):
    pass


class PreviewOutdated(PortalError):
    pass


class RepeatedRows(PortalError):
    pass


class InvalidRows(PortalError):
    pass


class WarningsNotAccepted(PortalError):
    pass
