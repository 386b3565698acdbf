"""The client for Criteo's Retail Media API. It knows nothing of Django."""
