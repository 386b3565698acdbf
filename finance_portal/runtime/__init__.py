"""Running the portal: its processes, the demo, and its health."""
