"""What a balance really cost over some days. A report is one way of telling it."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import pairwise

from ..options import Options
from ..records import ZERO, Account, Balance, Gift
from ..world import World

_WITHOUT_CENTS = {"JPY", "KRW"}


@dataclass(frozen=True, slots=True, kw_only=True)
class Cost:
    media: Decimal  # What the advertiser pays for, without fees.
    ssp_fee: Decimal
    managed_fee: Decimal
    credit: Decimal
    value_add: Decimal
    unbillable: Decimal

    @property
    def billable(self) -> Decimal:
        """Whoever it is that bills the balance."""
        return self.media + self.ssp_fee + self.managed_fee


def days_of(month: date) -> tuple[date, date]:
    return month.replace(day=1), month.replace(day=monthrange(month.year, month.month)[1])


def true_cost(world: World, options: Options, balance_id: str, month: date) -> Cost:
    """Of the month as the report cuts it, up to now, however far the report lags."""
    with world.lock:
        return cost(world, options, world.balances[balance_id], days_of(month), world.now())


def cost(
    world: World, options: Options, balance: Balance, days: tuple[date, date], known_until: datetime
) -> Cost:
    account = world.accounts[balance.account_id]
    zone = UTC if options.report_zone == "utc" else account.zone
    start, end = (
        min(datetime.combine(day, time.min, zone), known_until)
        for day in (days[0], days[1] + timedelta(days=1))
    )
    changes = [rates.until for rates in account.earlier_rates if start < rates.until < end]
    ssp_fee = managed_fee = ZERO
    for since, until in pairwise([start, *changes, end]):
        rise = world.spent_at(balance.id, until) - world.spent_at(balance.id, since)
        ssp_rate, managed_rate = _rates(account, since, options)
        base = rise / (1 + ssp_rate + managed_rate) if options.fees_in_spent else rise
        ssp_fee += base * ssp_rate
        managed_fee += base * managed_rate
    unit = Decimal(1) if account.currency in _WITHOUT_CENTS else Decimal("0.01")
    ssp_fee, managed_fee = ssp_fee.quantize(unit), managed_fee.quantize(unit)
    rise = world.spent_at(balance.id, end) - world.spent_at(balance.id, start)

    def given(kind: Gift) -> Decimal:
        gifts = (each for each in balance.deliveries if each.kind is kind)
        return sum((each.amount for each in gifts if start < each.at <= end), ZERO)

    return Cost(
        media=rise - ssp_fee - managed_fee if options.fees_in_spent else rise,
        ssp_fee=ssp_fee,
        managed_fee=managed_fee,
        credit=given(Gift.CREDIT),
        value_add=given(Gift.VALUE_ADD),
        unbillable=given(Gift.UNBILLABLE),
    )


def _rates(account: Account, at: datetime, options: Options) -> tuple[Decimal, Decimal]:
    rates = next((each for each in account.earlier_rates if at < each.until), account.rates(at))
    charged = rates.switched_on or options.fees_ignore_switches
    return rates.demand_managed, rates.managed_service if charged else ZERO
