"""The database's own refusal to alter what was released.

On SQLite, a migration that rebuilds one of these tables must remove these first, and install them
again afterwards.
"""

REFUSAL = "Released billing lines cannot be changed."

# Each table, and the columns in which no two of its rows agree.
_TABLES = {
    "billing_release": ("id", "number", "seal"),
    "billing_releasedline": ("id", "number"),
    "billing_covered": ("id",),
    "billing_withdrawal": ("id", "release_id"),
}
_VERBS = ("update", "delete", "insert")


def _for_sqlite(table: str, verb: str) -> str:
    # INSERT OR REPLACE deletes a row without firing the delete trigger.
    same = " OR ".join(f"{column} = NEW.{column}" for column in _TABLES[table])
    when = f"EXISTS (SELECT 1 FROM {table} WHERE {same})" if verb == "insert" else "TRUE"  # noqa: S608
    return (
        f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} WHEN {when} "
        f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
    )


INSTALL = {
    "sqlite": [_for_sqlite(table, verb) for table in _TABLES for verb in _VERBS],
    "postgresql": [
        "CREATE FUNCTION billing_refuse() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{REFUSAL}'; END $$",
        *(
            f"CREATE TRIGGER {table}_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION billing_refuse()"
            for table in _TABLES
        ),
    ],
}

REMOVE = {
    "sqlite": [f"DROP TRIGGER IF EXISTS {table}_no_{verb}" for table in _TABLES for verb in _VERBS],
    "postgresql": ["DROP FUNCTION IF EXISTS billing_refuse() CASCADE"],
}
