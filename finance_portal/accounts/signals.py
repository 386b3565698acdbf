from django.dispatch import Signal

# Sent inside the mirror's transaction with `accounts`: those renamed, gone or back.
accounts_changed = Signal()
