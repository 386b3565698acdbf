"""Month-end statements, closing, and the journal."""
