"""The lives that sample balances have led, played through the world's ordinary writes."""

import math
import random
from collections import Counter
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import Decimal

from ..records import Account, Balance
from ..spend import CYCLE_WEEKS, SpendProfile
from ..world import World
from . import names

_TOP_UP_MEMOS = ("Monthly top-up", "Top-up agreed with the brand", "Prepayment received")


@dataclass
class Advertiser:
    """An account whose past is being written. Times are given in days before `now`."""

    world: World
    account: Account
    market: names.Market
    dice: random.Random
    now: datetime
    _titles: Counter[str] = field(default_factory=Counter)

    def moment(self, days_ago: int) -> datetime:
        return self.now - timedelta(days=days_ago, seconds=self.dice.randrange(6 * 3600))

    def day(self, days_ago: int) -> date:
        return self.world.date_in(self.account.id, self.now) - timedelta(days=days_ago)

    def back(self, days_ago: int) -> AbstractContextManager[None]:
        return self.world.acting(at=self.moment(days_ago))

    def clerk(self) -> str:
        return self.dice.choice(names.STAFF)

    def po_number(self) -> str:
        return f"PO-{self.dice.randrange(10_000, 100_000)}"

    def daily_spend(self) -> Decimal:
        dollars = self.dice.choice((120, 180, 260, 400, 650, 900, 1500)) + self.dice.randrange(60)
        return Decimal(dollars * self.market.scale)

    def round_sum(self, amount: Decimal) -> Decimal:
        step = 100 * self.market.scale
        return Decimal(math.ceil(amount / step) * step)

    def open(
        self,
        title: str,
        *,
        age: int,
        daily: Decimal,
        days_funded: int | None,
        starts: int | None = None,
        ends: int | None = None,
        billing: str = "billByRetailer",
        retailer_id: str | None = None,
        spend_type: str = "onsite",
        spends: bool = True,
    ) -> Balance:
        name = names.numbered(title, self._titles[title])
        self._titles[title] += 1
        by_criteo = billing == "billByCriteo" or retailer_id is not None
        profile = SpendProfile(daily, self.market.unit, self.dice.randrange(CYCLE_WEEKS))
        return self.world.add_balance(
            account_id=self.account.id,
            name=name,
            deposited=None if days_funded is None else self.round_sum(daily * days_funded),
            start_date=self.day(age if starts is None else starts),
            end_date=None if ends is None else self.day(ends),
            billing=billing,
            retailer_id=retailer_id,
            po_number=self.po_number(),
            criteo_po_number=f"CR-{self.dice.randrange(1000, 10_000)}" if by_criteo else None,
            spend_type=spend_type,
            created_at=self.moment(age),
            user=names.CRITEO_STAFF if by_criteo else self.clerk(),
            profile=profile if spends else None,
        )

    def top_up(self, balance: Balance, daily: Decimal, *, days_ago: int, to_last: int) -> None:
        """Bring what remains up to `to_last` days of spend."""
        with self.back(days_ago):
            left = (balance.deposited or 0) - self.world.spent_at(balance.id, self.world.now())
            amount = self.round_sum(daily * to_last - left)
            if amount > 0:
                self.world.change_funds(
                    balance.id,
                    amount,
                    user=balance.user,
                    memo=self.dice.choice(_TOP_UP_MEMOS),
                    po_number=self.po_number() if self.dice.random() < 0.2 else None,
                )

    def topped_up_monthly(
        self,
        title: str,
        *,
        runway: int,
        billing: str = "billByRetailer",
        retailer_id: str | None = None,
    ) -> Balance:
        """Months of top-ups, the last of which runs out in `runway` days."""
        daily, last = self.daily_spend(), self.dice.randint(16, 27)
        age = last + 30 * self.dice.randint(4, 5)
        balance = self.open(
            title, age=age, daily=daily, days_funded=36, billing=billing, retailer_id=retailer_id
        )
        for days_ago in range(age - 30, last, -30):
            # Now and then the money runs out a few days before the next top-up.
            self.top_up(balance, daily, days_ago=days_ago, to_last=self.dice.choice((27, 34, 38)))
        self.top_up(balance, daily, days_ago=last, to_last=last + runway)
        return balance


Story = Callable[[Advertiser], Balance]


def always_on(advertiser: Advertiser) -> Balance:
    dice = advertiser.dice
    billing = "notApplicable" if dice.random() < 0.15 else "billByRetailer"
    balance = advertiser.topped_up_monthly(
        "Always-on search", runway=dice.randint(25, 70), billing=billing
    )
    if dice.random() < 0.3:
        with advertiser.back(dice.randint(2, 14)):
            amount = advertiser.round_sum(advertiser.daily_spend())
            memo = "Goodwill for a stock outage"
            advertiser.world.add_value(balance.id, amount, user=advertiser.clerk(), memo=memo)
    return balance


def running_low(advertiser: Advertiser) -> Balance:
    return advertiser.topped_up_monthly("Sponsored products", runway=advertiser.dice.randint(3, 5))


def out_of_funds(advertiser: Advertiser) -> Balance:
    return advertiser.topped_up_monthly("Category boost", runway=-advertiser.dice.randint(4, 9))


def billed_by_criteo(advertiser: Advertiser) -> Balance:
    runway = advertiser.dice.randint(30, 60)
    return advertiser.topped_up_monthly("Network budget", runway=runway, billing="billByCriteo")


def retailer_budget(advertiser: Advertiser) -> Balance:
    return advertiser.topped_up_monthly(
        f"Joint business plan, {advertiser.account.name}",
        runway=advertiser.dice.randint(30, 60),
        billing="notApplicable",
        retailer_id=names.RETAILER_ID,
    )


def uncapped(advertiser: Advertiser) -> Balance:
    age, daily = advertiser.dice.randint(130, 200), advertiser.daily_spend()
    began_capped = advertiser.dice.random() < 0.5
    balance = advertiser.open(
        "Invoiced monthly", age=age, daily=daily, days_funded=30 if began_capped else None
    )
    if began_capped:
        with advertiser.back(age - 20):
            advertiser.world.uncap(balance.id, user=advertiser.clerk())
    return balance


def extended(advertiser: Advertiser) -> Balance:
    """A flight that was given more time, and will still end with money left."""
    age, daily = advertiser.dice.randint(50, 80), advertiser.daily_spend()
    balance = advertiser.open(
        "Brand awareness", age=age, daily=daily, days_funded=age + 60, ends=10, spend_type="offsite"
    )
    with advertiser.back(18):
        end_date = advertiser.day(-advertiser.dice.randint(5, 35))
        advertiser.world.edit_balance(
            balance.id, user=advertiser.clerk(), end_date=end_date, memo="Flight extended"
        )
    return balance


def finished(advertiser: Advertiser) -> Balance:
    """A past flight. Mostly, what it left unspent was taken back."""
    ended, daily = advertiser.dice.randint(15, 90), advertiser.daily_spend()
    title = f"{advertiser.day(ended + 30):%B} promotion"
    balance = advertiser.open(
        title, age=ended + 50, daily=daily, days_funded=52, starts=ended + 42, ends=ended
    )
    left = balance.remaining
    if left and advertiser.dice.random() < 0.7:
        with advertiser.back(ended - 6):
            memo = "Unspent funds returned"
            advertiser.world.change_funds(balance.id, -left, user=advertiser.clerk(), memo=memo)
    return balance


def scheduled(advertiser: Advertiser) -> Balance:
    starts, daily = -advertiser.dice.randint(10, 40), advertiser.daily_spend()
    title = f"{advertiser.day(starts):%B} launch"
    balance = advertiser.open(
        title, age=12, daily=daily, days_funded=45, starts=starts + 7, ends=starts - 42
    )
    with advertiser.back(4):
        start_date = advertiser.day(starts)
        advertiser.world.edit_balance(balance.id, user=advertiser.clerk(), start_date=start_date)
    return balance


def reserve(advertiser: Advertiser) -> Balance:
    age, daily = advertiser.dice.randint(40, 150), advertiser.daily_spend()
    return advertiser.open(
        "Reserve", age=age, daily=daily, days_funded=20, spend_type="offsiteAwareness", spends=False
    )


def make_good(advertiser: Advertiser, balance: Balance) -> None:
    """Media that nobody pays for, which only the billing report shows."""
    world, scale = advertiser.world, advertiser.market.scale
    for days_ago in range(10, 110, 25):
        with world.acting(at=advertiser.now - timedelta(days=days_ago)):
            world.spend_credit(balance.id, (200 + days_ago) * scale)
            world.spend_unbillable(balance.id, (160 - days_ago) * scale)
