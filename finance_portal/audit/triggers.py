"""The database's own refusal to alter the log. A migration that rebuilds the table on SQLite
drops its triggers and must install them again."""

REFUSAL = "The audit log cannot be changed."

INSTALL = {
    "sqlite": [
        *(
            f"CREATE TRIGGER audit_no_{verb} BEFORE {verb} ON audit_entry "
            f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
            for verb in ("update", "delete")
        ),
        # INSERT OR REPLACE deletes a row without firing the delete trigger.
        "CREATE TRIGGER audit_no_replace BEFORE INSERT ON audit_entry "  # noqa: S608
        "WHEN EXISTS (SELECT 1 FROM audit_entry WHERE number = NEW.number) "
        f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END",
    ],
    "postgresql": [
        "CREATE FUNCTION audit_refuse() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{REFUSAL}'; END $$",
        "CREATE TRIGGER audit_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_entry "
        "FOR EACH STATEMENT EXECUTE FUNCTION audit_refuse()",
    ],
}

REMOVE = {
    "sqlite": [f"DROP TRIGGER IF EXISTS audit_no_{v}" for v in ("update", "delete", "replace")],
    "postgresql": ["DROP FUNCTION IF EXISTS audit_refuse() CASCADE"],
}
