"""Rules that add funds before a balance runs out."""
