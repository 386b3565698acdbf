from functools import cached_property
from typing import Any

from django.core.paginator import Page, Paginator

from .filters import ListFilter


class Pager(Paginator[Any]):
    """Pages of a filtered list. The last costs as little as the first."""

    def __init__(self, found: ListFilter, per_page: int) -> None:
        super().__init__(found.qs, per_page)
        self._found = found

    @cached_property
    def count(self) -> int:
        return self._found.count()

    def get_page(self, number: Any) -> Page[Any]:
        if number:
            return super().get_page(number)
        rows = list(self._found.qs[: self.per_page])
        if len(rows) < self.per_page:
            # Counting would search everything a second time.
            self.count = len(rows)
        return Page(rows, 1, self)

    def page(self, number: Any) -> Page[Any]:
        number = self.validate_number(number)
        start = (number - 1) * self.per_page
        stop = min(start + self.per_page, self.count)
        if start <= self.count - stop:
            return Page(list(self._found.qs[start:stop]), number, self)
        # A database reads every row that it skips, so skip from the nearer end.
        backwards = self._found.qs.reverse()[self.count - stop : self.count - start]
        return Page(list(backwards)[::-1], number, self)
