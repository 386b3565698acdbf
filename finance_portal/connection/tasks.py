from finance_portal.core.background import every

from . import checkups


@every(10, name="connection.check")
def check() -> None:
    checkups.check_if_due()
