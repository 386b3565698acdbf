from finance_portal.core.background import every

from . import sending, settling, sweeping


@every(2, name="changes.send", at_once=3)
def send() -> None:
    sending.send_due()


@every(2, name="changes.settle", at_once=2)
def settle() -> None:
    settling.settle_due()


@every(2, name="changes.sweep")
def sweep() -> None:
    sweeping.sweep()
