from finance_portal.runtime.sample import step
from finance_portal.sandbox import World

from . import watching


@step(order=80)
def raise_alerts(world: World) -> None:
    watching.watch()
