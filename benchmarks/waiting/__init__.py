"""How long work in bulk keeps other people waiting."""
