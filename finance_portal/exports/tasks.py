from finance_portal.core.background import every

from . import downloads, making


@every(15, name="exports.make", at_once=2)
def make() -> None:
    making.make_due()


@every(600, name="exports.sweep")
def sweep() -> None:
    downloads.sweep()
