"""The database's own refusal to alter the journal of a closing that was completed.

On SQLite, a migration that rebuilds one of the three tables must remove these first, and install
them again afterwards.
"""

REFUSAL = "The journal of a closed month cannot be changed."

_CLOSED = (
    "EXISTS (SELECT 1 FROM statements_closing WHERE id = OLD.closing_id AND closed_at IS NOT NULL)"
)
_SAME_CODING = " AND ".join(
    f"NEW.{column} = OLD.{column}" for column in ("closing_id", "purpose", "billed_by", "currency")
)
_SAME_CLOSING = "NEW.closed_at IS NOT NULL AND NEW.month = OLD.month AND NEW.run = OLD.run"
_GUARDS = {
    ("posting", "update"): "TRUE",
    ("posting", "delete"): _CLOSED,
    ("coding", "update"): f"OLD.code <> '' OR NOT ({_SAME_CODING})",
    ("coding", "delete"): _CLOSED,
    ("closing", "update"): f"OLD.closed_at IS NOT NULL AND NOT ({_SAME_CLOSING})",
    ("closing", "delete"): "OLD.closed_at IS NOT NULL",
}
# INSERT OR REPLACE deletes a row without firing the delete trigger.
_SQLITE_GUARDS = _GUARDS | {
    ("posting", "insert"): "EXISTS (SELECT 1 FROM statements_posting WHERE id = NEW.id)",
    ("coding", "insert"): "EXISTS (SELECT 1 FROM statements_coding WHERE id = NEW.id)",
}
_RAISE = f"RAISE integrity_constraint_violation USING MESSAGE = '{REFUSAL}'"

INSTALL = {
    "sqlite": [
        f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON statements_{table} WHEN {condition} "
        f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
        for (table, verb), condition in _SQLITE_GUARDS.items()
    ],
    "postgresql": [
        *(
            statement
            for (table, verb), condition in _GUARDS.items()
            for statement in (
                f"CREATE FUNCTION {table}_no_{verb}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
                f"IF {condition} THEN {_RAISE}; END IF; RETURN COALESCE(NEW, OLD); END $$",
                f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON statements_{table} "
                f"FOR EACH ROW EXECUTE FUNCTION {table}_no_{verb}()",
            )
        ),
        *(
            f"CREATE TRIGGER {table}_no_truncate BEFORE TRUNCATE ON statements_{table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION posting_no_update()"
            for table in ("posting", "coding")
        ),
    ],
}

REMOVE = {
    "sqlite": [f"DROP TRIGGER IF EXISTS {table}_no_{verb}" for table, verb in _SQLITE_GUARDS],
    "postgresql": [
        f"DROP FUNCTION IF EXISTS {table}_no_{verb}() CASCADE" for table, verb in _GUARDS
    ],
}
