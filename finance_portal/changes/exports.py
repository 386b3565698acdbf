from django.db.models import QuerySet

from finance_portal.exports.registry import Export, register
from finance_portal.users.models import User

from . import selectors
from .filters import ChangeFilter, OutsideFilter
from .models import Change
from .records import CHANGE_COLUMNS as CHANGE_COLUMNS
from .records import OUTSIDE_COLUMNS as OUTSIDE_COLUMNS
from .records import change_row, outside_row, whole


def _changes(user: User | None) -> QuerySet[Change]:
    return whole(selectors.changes(user))


register(Export("changes", "Changes", CHANGE_COLUMNS, _changes, ChangeFilter, change_row))
register(
    Export(
        "outside-changes",
        "Outside changes",
        OUTSIDE_COLUMNS,
        selectors.outside_changes,
        OutsideFilter,
        outside_row,
    )
)
