from finance_portal.core.background import every

from ..reports import fetching, importing, schedule


@every(60, name="billing.plan_reports")
def plan() -> None:
    schedule.plan()


@every(10, name="billing.fetch_reports")
def fetch() -> None:
    fetching.advance_due()


@every(30, name="billing.read_reports")
def read() -> None:
    importing.read_waiting()


@every(3600, name="billing.tidy_reports")
def tidy() -> None:
    importing.tidy()
