"""API tokens: how a program signs in as a user."""
