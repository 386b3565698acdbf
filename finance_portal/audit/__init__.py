"""The append-only log, chained with a keyed hash."""
