from django.dispatch import Signal

# Sent inside the mirror's transaction after an account's balances were listed completely, with
# `account` and `began_at`. Figures that did not change were still true at that moment.
balances_read = Signal()

# Sent inside the mirror's transaction with `balances`: those that are new or have changed.
# `updated` pairs each changed one with the earlier values of the fields that changed.
balances_changed = Signal()
