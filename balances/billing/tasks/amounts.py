from finance_portal.core.background import every

from ..amounts import reconciling


@every(30, name=reconciling.TASK)
def reconcile() -> None:
    reconciling.reconcile_wanted()


@every(3600, name="billing.reconcile_stale")
def reconcile_stale() -> None:
    reconciling.reconcile_stale()
