"""A finance portal for Criteo Retail Media."""
