from finance_portal.core.background import every

from . import confirmations, services


@every(5, name="uploads.confirm")
def confirm() -> None:
    confirmations.record_due()


@every(3600, name="uploads.discard_old")
def discard_old() -> None:
    services.discard_old()
