"""Spreadsheets in: preview, then ordinary changes."""
