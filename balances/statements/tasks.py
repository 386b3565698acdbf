from finance_portal.core.background import every

from . import chasing, drafts, jobs, services, thinning


@every(30, name="statements.add_up")
def add_up() -> None:
    drafts.add_up_wanted()


@every(30, name="statements.close")
def close() -> None:
    jobs.close_asked()


@every(3600, name="statements.tidy")
def tidy() -> None:
    chasing.chase_forgotten()
    thinning.thin()
    services.forget_abandoned()
