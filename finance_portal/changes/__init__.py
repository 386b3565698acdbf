"""The one road for every write: request, approve, send, settle."""
