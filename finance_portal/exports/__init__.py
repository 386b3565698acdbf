"""Lists as files, for the browser and the command line."""
