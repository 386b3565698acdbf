"""Tells people what needs them, once."""
