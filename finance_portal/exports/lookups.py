"""Values that the database gathers for an export, to spare it a model instance for each."""

import json
from typing import Any

from django.db import models


class _SortedList(models.Field[Any, Any]):
    def from_db_value(self, value: str | list[Any], *args: object) -> list[Any]:
        # Here, because the two databases order text differently.
        return sorted(json.loads(value) if isinstance(value, str) else value)


class Gathered(models.Subquery):
    """One field of all the rows of a subquery, as a sorted list."""

    template = "ARRAY(%(subquery)s)"

    def __init__(self, rows: models.QuerySet[Any], field: str) -> None:
        super().__init__(rows.order_by().values(item=models.F(field)), _SortedList())

    def as_sqlite(self, compiler: Any, connection: Any, **context: Any) -> Any:
        template = "(SELECT json_group_array(item) FROM (%(subquery)s))"
        return self.as_sql(compiler, connection, template=template, **context)
