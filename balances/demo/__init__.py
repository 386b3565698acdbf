"""Gives the demo the past that a portal installed three months ago would have seen."""

from collections.abc import Iterator
from datetime import UTC, datetime, time, timedelta

from balances.models import Balance, Observation
from finance_portal.runtime.sample import step
from finance_portal.sandbox import World

MONTHS = 3


@step(order=10)
def observe_the_past(world: World) -> None:
    balances = Balance.objects.select_related("account")
    Observation.objects.bulk_create(
        [observation for balance in balances for observation in _observations(world, balance)],
        batch_size=500,
    )


def _observations(world: World, balance: Balance) -> Iterator[Observation]:
    last = None
    for at in _moments(balance):
        figures = world.spent_at(balance.pk, at), world.deposited_at(balance.pk, at)
        if figures != last:
            yield Observation(balance=balance, at=at, spent=figures[0], deposited=figures[1])
        last = figures


def _moments(balance: Balance) -> list[datetime]:
    """Each local midnight of this month and the three before, from the balance's creation."""
    today = balance.account.today()
    first = today.replace(day=1)
    for _ in range(MONTHS):
        first = (first - timedelta(days=1)).replace(day=1)
    midnights = [
        datetime.combine(first + timedelta(days=n), time.min, balance.account.zone).astimezone(UTC)
        for n in range((today - first).days + 1)
    ]
    since = max(balance.created_at or midnights[0], midnights[0])
    return [at for at in sorted({since, *midnights}) if since <= at < balance.first_seen_at]
