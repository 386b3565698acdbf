"""How fast the pages are: `timing`, `crowd` and `bulk`, one command each."""
