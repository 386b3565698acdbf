from finance_portal.core.background import every

from . import services


@every(5, name="sync.refresh")
def refresh() -> None:
    services.refresh_due()


@every(3600, name="sync.forget_old_runs")
def forget_old_runs() -> None:
    services.forget_old_runs()
