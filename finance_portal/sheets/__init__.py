"""Spreadsheets in and out, with no knowledge of Django or of the rest of the portal."""
