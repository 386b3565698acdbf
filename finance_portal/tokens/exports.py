from finance_portal.exports.registry import Export, register
from finance_portal.sheets.writing import Column, Type

from . import selectors
from .filters import TokenFilter

COLUMNS = [
    Column("name", "Token"),
    Column("ending", "Ends in", Type.ID),
    Column("user", "User"),
    Column("status", "Status"),
    Column("read_only", "Read only", Type.BOOLEAN),
    Column("made_by", "Made by"),
    Column("made_at", "Made", Type.DATETIME),
    Column("expires_at", "Expires", Type.DATETIME),
    Column("revoked_at", "Revoked", Type.DATETIME),
    Column("used_at", "Last used", Type.DATETIME),
    Column("used_from", "Last used from"),
]

register(
    Export(
        "tokens",
        "API tokens",
        COLUMNS,
        selectors.tokens,
        TokenFilter,
        lambda token: {"user": str(token.user), "made_by": str(token.made_by or "Command line")},
    )
)
