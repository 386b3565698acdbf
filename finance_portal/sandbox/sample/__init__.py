"""A fictional retailer, its advertisers and their last few months."""

import random
from collections.abc import Iterator
from datetime import UTC, datetime
from decimal import Decimal
from itertools import chain, cycle, islice

from ..records import Account, Balance
from ..world import World
from . import names, stories
from .stories import Advertiser, Story

DEFAULT_ACCOUNTS = 36
_WITHOUT_CONSENT = 2

# Dealt out in turn rather than drawn, so that even a small world has every kind of balance.
_FIRST_BALANCES: tuple[Story, ...] = (
    stories.always_on,
    stories.running_low,
    stories.out_of_funds,
    *[stories.always_on] * 5,
)
_FURTHER_BALANCES: tuple[Story, ...] = (
    stories.uncapped,
    stories.billed_by_criteo,
    stories.retailer_budget,
    stories.scheduled,
    stories.finished,
    stories.extended,
    stories.reserve,
    stories.finished,
    stories.always_on,
)
_SPENDING: tuple[Story, ...] = (
    *[stories.always_on] * 6,
    stories.running_low,
    stories.uncapped,
    stories.billed_by_criteo,
    stories.retailer_budget,
    stories.extended,
)
_DORMANT: tuple[Story, ...] = (
    *[stories.finished] * 7,
    stories.out_of_funds,
    stories.scheduled,
    stories.reserve,
)


def sample_world(
    *,
    accounts: int = DEFAULT_ACCOUNTS,
    seed: int = 1,
    balances_per_account: int | None = None,
    campaigns_per_account: int | None = None,
    spending_share: float | None = None,
) -> World:
    """Build a world whose past ends now. The ledger starts empty.

    `accounts` counts the accounts that the API lists: the retailer's and its advertisers'. The
    two `…_per_account` figures apply to each advertiser. `spending_share` is the share of
    balances that are spending today.
    """
    if accounts < 1:
        raise ValueError("A world needs at least the retailer's own account.")
    if spending_share is not None and not 0 <= spending_share <= 1:
        raise ValueError("The spending share must lie between 0 and 1.")
    world, dice, now = World(seed=seed), random.Random(f"sample {seed}"), datetime.now(UTC)
    retailer = world.add_account(
        name=names.RETAILER, type="supply", demand_managed_rate=None, managed_service_rate=None
    )
    first, further = _decks(dice, spending_share)
    for index in range(accounts - 1):
        market = names.MARKETS[index % len(names.MARKETS)]
        account = _add_advertiser(world, retailer, index, market, dice)
        advertiser = Advertiser(world, account, market, dice, now)
        count = dice.randint(3, 5) if balances_per_account is None else balances_per_account
        balances = [next(further if n else first)(advertiser) for n in range(count)]
        if balances and spending_share is None and index % 6 == 0:
            stories.make_good(advertiser, balances[0])
        count = dice.randint(5, 9) if campaigns_per_account is None else campaigns_per_account
        _add_campaigns(advertiser, balances, count, leave_one_unmapped=index % 16 == 3)
    for index in range(accounts - 1, accounts - 1 + _WITHOUT_CONSENT):
        world.add_account(name=names.advertiser(index), parent_id=retailer.id, consented=False)
    world.ledger.clear()
    return world


def _decks(
    dice: random.Random, spending_share: float | None
) -> tuple[Iterator[Story], Iterator[Story]]:
    """Endless stories for each account's first balance, and for its others."""
    if spending_share is None:
        return cycle(_FIRST_BALANCES), cycle(_FURTHER_BALANCES)
    spending, dormant = cycle(_SPENDING), cycle(_DORMANT)
    deck = (next(spending if luck < spending_share else dormant) for luck in iter(dice.random, -1))
    return deck, deck


def _add_advertiser(
    world: World, retailer: Account, index: int, market: names.Market, dice: random.Random
) -> Account:
    managed = index % 20 != 4
    return world.add_account(
        name=names.advertiser(index),
        currency=market.currency,
        time_zone=market.time_zone,
        parent_id=retailer.id,
        demand_managed_rate=Decimal(dice.choice((5, 8, 10, 10, 12))).scaleb(-2),
        managed_service_rate=Decimal(dice.choice((12, 15, 18, 20))).scaleb(-2) if managed else None,
        onsite_display_enabled=managed and dice.random() < 0.3,
        onsite_sponsored_products_enabled=managed and dice.random() < 0.5,
    )


def _add_campaigns(
    advertiser: Advertiser, balances: list[Balance], count: int, *, leave_one_unmapped: bool
) -> None:
    world, dice = advertiser.world, advertiser.dice
    in_use = [(b, _campaign_status(advertiser, b)) for b in balances if b.profile is not None]
    live = [(b, status) for b, status in in_use if world.status(b) == "active"]
    funded = [b for b, _ in live if b.retailer_id is None]
    plans: list[tuple[list[Balance], str]] = []
    # Each balance gets one campaign, and the live ones share the rest.
    for number, (balance, status) in enumerate(islice(chain(in_use, cycle(live)), count)):
        drawn_on, is_extra = [balance], number >= len(in_use)
        if is_extra and balance in funded and dice.random() < 0.3:
            drawn_on.append(dice.choice(funded))
        plans.append((drawn_on, "inactive" if is_extra and dice.random() < 0.2 else status))
    plans += [([], "inactive")] * (count - len(plans))
    if leave_one_unmapped and plans:
        plans[-1] = ([], "active")

    for number, (drawn_on, status) in enumerate(plans):
        world.add_campaign(
            account_id=advertiser.account.id,
            name=names.campaign(number),
            status=status,
            retailer_id=drawn_on[0].retailer_id if drawn_on else None,
            balance_ids=[balance.id for balance in drawn_on],
            created_at=drawn_on[0].created_at if drawn_on else advertiser.moment(3),
        )


def _campaign_status(advertiser: Advertiser, balance: Balance) -> str:
    """A campaign follows its balance's dates, but stays live when the money runs out."""
    status = advertiser.world.status(balance)
    return "active" if status == "ended" and balance.end_date is None else status
