"""Trigram indexes, so that a search for a rare word in `search_text` need not read every row.

They are an aid, not part of the schema: a database that cannot have them gives the same results,
only more slowly. So they are made after each `migrate`, which also replaces the triggers that
SQLite drops when a migration rebuilds a table.
"""

import logging
from collections.abc import Sequence
from typing import Any

from django.db import DatabaseError, OperationalError, connection, transaction
from django.db.models import Model, QuerySet
from django.db.models.expressions import RawSQL
from django.db.models.signals import post_migrate

logger = logging.getLogger(__name__)

# Past this, fetching each candidate costs more than reading the rows in order.
MOST_CANDIDATES = 1000

# SQLite's index is only ever added to. An old text merely names a row that the search then drops.
_ADD = "INSERT INTO {index} (search_text, id) VALUES (NEW.search_text, NEW.id)"
_INSTALL = {
    "sqlite": [
        "DROP TRIGGER IF EXISTS {index}_insert",
        "DROP TRIGGER IF EXISTS {index}_update",
        "DROP TABLE IF EXISTS {index}",
        "CREATE VIRTUAL TABLE {index} USING "
        "fts5(search_text, id UNINDEXED, tokenize=trigram, detail=none, columnsize=0)",
        "INSERT INTO {index} (search_text, id) SELECT search_text, id FROM {table}",
        f"CREATE TRIGGER {{index}}_insert AFTER INSERT ON {{table}} BEGIN {_ADD}; END",
        "CREATE TRIGGER {index}_update AFTER UPDATE OF search_text ON {table} "
        f"WHEN NEW.search_text <> OLD.search_text BEGIN {_ADD}; END",
    ],
    "postgresql": [
        "CREATE EXTENSION IF NOT EXISTS pg_trgm",
        # Without fastupdate, no search has to read through a list of pending entries.
        "CREATE INDEX {index} ON {table} USING gin (search_text gin_trgm_ops) "
        "WITH (fastupdate = off)",
    ],
}
_INSTALLED = {
    "sqlite": "SELECT 1 FROM sqlite_master WHERE name = '{index}_update'",
    "postgresql": "SELECT 1 WHERE to_regclass('{index}') IS NOT NULL",
}

_names: dict[type[Model], dict[str, str]] = {}


def register(model: type[Model]) -> None:
    table = model._meta.db_table
    _names[model] = {"table": table, "index": f"{table}_trigrams"}
    post_migrate.connect(install, sender=model._meta.app_config)


def install(**signal: Any) -> None:
    tables = connection.introspection.table_names()
    for names in _names.values():
        if names["table"] in tables:
            try:
                _install(names)
            except DatabaseError as error:
                logger.warning("Searching %s will use no index: %s", names["table"], error)


def _install(names: dict[str, str]) -> None:
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(_INSTALLED[connection.vendor].format_map(names))
        if not cursor.fetchone():
            for statement in _INSTALL[connection.vendor]:
                cursor.execute(statement.format_map(names))


def narrow(records: QuerySet[Any], words: Sequence[str]) -> QuerySet[Any]:
    """Leave out rows that cannot hold all the words. The caller still filters the rest."""
    trigrams = {word[start : start + 3] for word in words for start in range(len(word) - 2)}
    # PostgreSQL chooses its index by itself.
    if connection.vendor != "sqlite" or records.model not in _names or not trigrams:
        return records
    query = " ".join('"{}"'.format(each.replace('"', '""')) for each in sorted(trigrams))
    matches = "FROM {index} WHERE {index} MATCH %s".format_map(_names[records.model])
    try:
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT 1 {matches} LIMIT 1 OFFSET {MOST_CANDIDATES}", [query])
            if cursor.fetchone():
                return records
    except OperationalError:
        # This SQLite could not make the index.
        return records
    return records.filter(pk__in=RawSQL(f"SELECT id {matches}", [query]))  # noqa: S611
