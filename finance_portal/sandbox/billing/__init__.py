"""The Partner Billing Report, made from the world's own spend."""
