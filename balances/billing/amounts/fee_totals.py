"""Each account's fees in a month, beside the rates and switches that were set."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby

from django.db.models import Min

from balances.statements import months
from balances.statements.models import Reading
from finance_portal.accounts import fee_settings
from finance_portal.accounts.fee_settings import Setting
from finance_portal.accounts.models import Account
from finance_portal.core.text import searchable

from ..models import FeeTotal
from ..reports import selectors
from ..reports.columns import key_of
from . import formulas
from .figures import ZERO, Figures, cents
from .lines import Billing
from .recipe import MANAGED_SERVICE

DISPLAY, SPONSORED = SWITCHES = ("onsite_display_enabled", "onsite_sponsored_products_enabled")
_READ = (
    *("total__account_id", "total__account_name", "total__currency", "texts"),
    *("working_media", "credit", "value_add", "further"),
)


@dataclass
class _Sum:
    media: Decimal = ZERO
    # By the switches of which one must be on for it to be charged.
    fees: dict[Sequence[str], Decimal] = field(default_factory=lambda: defaultdict(Decimal))


def of_accounts(billing: Billing, ids: Collection[str]) -> Iterator[FeeTotal]:
    month, recipe, latest = billing.month, billing.recipe, formulas.current()
    if not (recipe and recipe.fees and latest):
        return
    sums: dict[tuple[str, str, str], _Sum] = defaultdict(_Sum)
    names = {}
    rows = selectors.rows(month).filter(total__account_id__in=ids, total__unbillable=False)
    for account_id, name, currency, texts, *cells in rows.values_list(*_READ).iterator(2000):
        figures, names[account_id] = Figures(*cells), name
        for key in figures.fees.keys() & recipe.fees.keys():
            total = sums[account_id, currency, key]
            total.media += recipe.media(figures)
            total.fees[_switches(texts.get("campaigntype", ""))] += figures.fees[key]
    accounts = Account.objects.in_bulk(list(names))
    since = Reading.objects.filter(account__in=accounts).values_list("account")
    watched = dict(since.annotate(Min("taken_at")))
    spans = {key: months.bounds(month, accounts[key].zone) for key in watched}
    settings = fee_settings.during({k: span for k, span in spans.items() if watched[k] < span[1]})
    for (account_id, currency, key), total in sorted(sums.items()):
        column, held = recipe.fees[key], settings.get(account_id, ())
        name = accounts[account_id].name if account_id in accounts else names[account_id]
        # Which rate a column goes with changes no amount, so a billed month follows the latest.
        rate = latest.columns[key].rate
        # Before the portal first saw the account, a switch may have been on.
        judged = held and rate == MANAGED_SERVICE and watched[account_id] <= spans[account_id][0]
        yield FeeTotal(
            month=month,
            account_id=account_id,
            account_name=name,
            currency=currency,
            search_text=searchable(name, account_id),
            header=column.header,
            billed=column.billed,
            amount=cents(sum(total.fees.values(), ZERO), currency),
            working_media=cents(total.media, currency),
            rates=_rates(held, rate) if rate else [],
            while_off=(cents(_while_off(total, held), currency) or None) if judged else None,
        )


def _switches(campaign_type: str) -> Sequence[str]:
    """Criteo does not document the types, so one that names neither product goes by both."""
    kind = key_of(campaign_type)
    if "display" in kind:
        return (DISPLAY,)
    return (SPONSORED,) if "sponsoredproduct" in kind else SWITCHES


def _rates(held: Sequence[Setting], name: str) -> list[str | None]:
    rates = groupby(getattr(setting, f"{name}_rate") for setting in held)
    return [None if rate is None else f"{rate:f}" for rate, _ in rates]


def _while_off(total: _Sum, held: Sequence[Setting]) -> Decimal:
    """A row has no date, so a switch that was on at any time may account for all of it."""
    on = {name for setting in held for name in SWITCHES if getattr(setting, name)}
    return sum((fee for switches, fee in total.fees.items() if on.isdisjoint(switches)), ZERO)
