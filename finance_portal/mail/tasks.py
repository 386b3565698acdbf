from finance_portal.core.background import every

from . import services


@every(60, name="mail.deliver")
def deliver() -> None:
    services.deliver_due()
