"""The uploads that concern balances, one to a file."""
