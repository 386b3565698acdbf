"""Benchmarks of the refresh. Each module but `support` is a command."""
