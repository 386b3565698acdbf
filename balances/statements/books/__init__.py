"""The books: what should stand in the ledger to date, less what has been posted.

That one subtraction gives openings, catching up, late entries, corrections, a change of biller or
terms, and a month that is closed again.
"""
