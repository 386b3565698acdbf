from finance_portal.core.background import every

from . import delivering, outcomes


@every(5, name="webhooks.deliver")
def deliver() -> None:
    delivering.deliver_due()


@every(3600, name="webhooks.forget_old")
def forget_old() -> None:
    outcomes.forget_old()
