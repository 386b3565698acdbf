"""Lets something land between the preparing of large work and the transaction that stores it."""

from contextlib import contextmanager

from django.db import connection

from finance_portal.core import ahead


@contextmanager
def meanwhile(rival, *, times=1, few=0):
    """Work of more than `few` rows counts as large. Yields the list of what `rival` returned."""
    real, usual, results, turns = ahead.writing, ahead.FEW, [], []

    def writing():
        if not connection.in_atomic_block:
            # The first turn only finds out that the work is large.
            if turns and len(results) < times:
                ahead.writing, ahead.FEW = real, usual
                results.append(rival())
                ahead.writing, ahead.FEW = writing, few
            turns.append(None)
        return real()

    ahead.writing, ahead.FEW = writing, few
    try:
        yield results
    finally:
        ahead.writing, ahead.FEW = real, usual
    assert results, "The work was never prepared ahead."
