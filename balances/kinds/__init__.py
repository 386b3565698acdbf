"""The kinds of change to a balance, one to a module."""
