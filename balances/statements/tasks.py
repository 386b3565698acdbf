from finance_portal.core.background import every

from . import drafts, services, thinning


@every(30, name="statements.add_up")
def add_up() -> None:
    drafts.add_up_wanted()


@every(3600, name="statements.tidy")
def tidy() -> None:
    thinning.thin()
    services.forget_abandoned()
