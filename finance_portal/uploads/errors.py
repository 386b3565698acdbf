from collections.abc import Sequence

from finance_portal.core.errors import PortalError


class UnreadableFile(PortalError):
    pass


class ColumnsInDoubt(UnreadableFile):
    """The file can be read once its user has said which sheet to take or what a column is."""

    def __init__(self, questions: Sequence[str], columns: Sequence[tuple[str, str]] = ()) -> None:
        super().__init__(" ".join(questions))
        # Each column's name, with the key that is suggested for it.
        self.columns = columns


class RowsOutOfView(PortalError):
    pass


class PreviewOutdated(PortalError):
    pass


class RepeatedRows(PortalError):
    pass


class InvalidRows(PortalError):
    pass


class WarningsNotAccepted(PortalError):
    pass


class AlreadyConfirmed(PortalError):
    pass
