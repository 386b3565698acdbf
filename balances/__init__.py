"""Balances, their campaigns and their history."""
