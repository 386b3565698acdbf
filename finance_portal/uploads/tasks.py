from finance_portal.core.background import every

from . import services


@every(3600, name="uploads.discard_old")
def discard_old() -> None:
    services.discard_old()
