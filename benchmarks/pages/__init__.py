"""How fast the pages are: `timing`, `api`, `crowd` and `bulk`, one command each."""
