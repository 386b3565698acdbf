"""The portal's connection to Criteo: a configured client, and what its replies reveal."""
