from typing import Any

from django.db import models


class Alphabetical(models.Func):
    """A text to sort by and to index, however long it is.

    PostgreSQL refuses to write a row whose index entry passes 2,704 bytes, so there only the
    start counts. SQLite has no limit, and searches the whole text in the index alone.
    """

    template = "%(expressions)s"

    def as_postgresql(self, compiler: Any, connection: Any, **context: Any) -> Any:
        return self.as_sql(compiler, connection, template="LEFT(%(expressions)s, 500)", **context)


BY_NAME = Alphabetical("search_text")
BY_ACCOUNT = Alphabetical("account__search_text")
