from decimal import Decimal

from balances.forecasts import services
from balances.forecasts.days import DAY
from balances.forecasts.models import Reckoning
from balances.models import Balance, Observation
from finance_portal.core.dates import midnight
from tests.support.actions import mirrored


def has_spent(balance, *, daily, days=14):
    """Give a mirrored balance an even past that ends in today's figures, and forecast it."""
    Balance.objects.filter(pk=balance.id).update(start_date="2020-01-01")
    ours = mirrored(balance)
    today = ours.account.today()
    Observation.objects.bulk_create(
        Observation(
            balance=ours,
            at=midnight(today - ago * DAY, ours.account.zone),
            spent=ours.spent - ago * Decimal(daily),
            deposited=ours.deposited,
        )
        for ago in range(days + 1)
    )
    Reckoning.objects.all().delete()
    services.reckon_due()
    return mirrored(balance)
