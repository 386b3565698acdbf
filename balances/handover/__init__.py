"""Handing the journal over to an accounting system, in the layout that it imports."""
