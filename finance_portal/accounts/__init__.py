"""The mirror of Criteo's accounts, and who may see which."""
