from finance_portal.core.background import every

from . import amending


@every(30, name="controls.apply_due")
def apply_due() -> None:
    amending.apply_due()
