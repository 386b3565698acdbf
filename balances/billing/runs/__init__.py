"""Releasing what is to be billed, and handing it over."""
