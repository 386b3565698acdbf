from finance_portal.core.background import every

from . import services


@every(60, name="forecasts.reckon")
def reckon() -> None:
    services.reckon_due()
