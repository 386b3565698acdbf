"""The mirror of Private Market fees, and changes to them."""
