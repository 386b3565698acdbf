"""Getting the report: fetched or uploaded, read, and kept in versions."""
