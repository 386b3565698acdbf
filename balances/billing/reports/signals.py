from django.dispatch import Signal

# Other totals stand for `month` than before. Sent inside the write transaction.
restated = Signal()
