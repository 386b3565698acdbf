"""One function for each operation. Each runs under the lock, and checks before it writes."""
