from collections.abc import Mapping
from dataclasses import replace

from finance_portal.core.errors import PortalError
from finance_portal.exports.registry import Export, Table
from finance_portal.sheets.reading import MAX_ROWS
from finance_portal.users.models import User


class Template(Export):
    """An export to fill in and upload. With `blank` in the query, it is the header alone."""

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        table = super().table(user, query)
        if query.get("blank"):
            return replace(table, rows=iter(()), size=lambda: 0)
        if (number := table.size()) > MAX_ROWS:
            raise PortalError(
                f"This template would have {number:,} rows, and an upload takes {MAX_ROWS:,}. "
                "Filter the list and download the template under it, or take the empty one."
            )
        return table
