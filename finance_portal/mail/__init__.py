"""An outbox: mail is saved with the work that caused it and sent by a worker."""
