"""Refreshing the mirror: what is due, who reads it, and how fresh it is."""
