"""Stores what Criteo sent, and works out what follows from it."""
