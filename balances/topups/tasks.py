from finance_portal.core.background import every

from . import running


@every(60, name="topups.run")
def run() -> None:
    running.run_rules()
