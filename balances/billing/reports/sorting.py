"""A report's lines in order, by way of a scratch file, so that adding them up takes no memory."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from decimal import Decimal

from .parsing import Item, Key, Labels, Line


class Sorter:
    def __init__(self) -> None:
        # Without a name, SQLite keeps the database in a temporary file that no crash leaves behind.
        self._scratch = sqlite3.connect("")
        self._scratch.execute("CREATE TABLE lines (line TEXT)")
        self.repeats = 0

    def close(self) -> None:
        self._scratch.close()

    def add(self, lines: Iterable[Line]) -> None:
        encode = json.JSONEncoder(default=str, ensure_ascii=False, separators=(",", ":")).encode
        self._scratch.executemany("INSERT INTO lines VALUES (?)", ((encode(it),) for it in lines))

    def __iter__(self) -> Iterator[Line]:
        """Those of a total come together, and among them those of a line item."""
        before = None
        for (text,) in self._scratch.execute("SELECT line FROM lines ORDER BY line"):
            key, item, labels, amounts, others = json.loads(text)
            line = Line(Key(*key), Item(*item), Labels(*labels), [*map(Decimal, amounts)], others)
            self.repeats += text == before and any(line.amounts)
            before = text
            yield line
