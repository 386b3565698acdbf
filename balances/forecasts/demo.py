from finance_portal.runtime.sample import step
from finance_portal.sandbox import World

from . import services


@step(order=20)
def forecast(world: World) -> None:
    services.reckon_due()
