"""The seven conditions. Each is given its open alerts and yields what is true now."""

from collections.abc import Callable, Iterator, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from balances import selectors
from balances.forecasts import projection
from balances.models import Balance, Standing
from balances.models import Mapping as CampaignMapping
from finance_portal.accounts.models import Account
from finance_portal.changes import selectors as changes
from finance_portal.core import money, text
from finance_portal.sync import excusing
from finance_portal.sync.freshness import USUALLY_OLD_AFTER

from .models import Alert, Condition
from .thresholds import Levels, Table

# Criteo's spend can fall back, and a forecast wavers, so figures must recover by this much.
MARGIN_DAYS = 2
MARGIN_PERCENT = 1
FAILURES_IN_A_ROW = 3
MOST_FAILING_ACCOUNTS = 5

Open = Mapping[str, Alert]


class Finding(NamedTuple):
    key: str
    account: Account | None
    subject: str
    detail: str
    path: str
    basis: str = ""


class Check(NamedTuple):
    condition: Condition
    find: Callable[[Open], Iterator[Finding]]
    # Unless these lists of an account are fresh, its alerts are neither raised nor cleared.
    feeds: tuple[str, ...] = ()


def low_funds(open_alerts: Open) -> Iterator[Finding]:
    table = Table()
    highest = table.highest()
    # Wide enough for any balance's levels. Each one found is then held to its own.
    near = (
        Q(days_left__lt=highest.low_days)
        | Q(remaining__lt=F("deposited") * highest.low_percent / 100)
        | Q(pk__in=_open_keys(Condition.LOW_FUNDS))
    )
    for balance in _funded().filter(near).exclude(pk__in=_open_keys(Condition.OUT_OF_FUNDS)):
        levels = table.levels(balance.account_id, balance.pk)
        basis = f"{balance.deposited:.4f} {levels.low_days} {levels.low_percent}"
        if _is_low(balance, levels, by_margin=_has_basis(open_alerts, balance, basis)):
            share = balance.remaining / max(balance.deposited, balance.remaining)
            detail = f"{_remaining(balance)} left, {share:.1%} of the deposit."
            if balance.runs_out_on:
                detail += f" It runs out about {text.day(balance.runs_out_on)}."
            yield _about(balance, detail, basis)


def out_of_funds(open_alerts: Open) -> Iterator[Finding]:
    live = CampaignMapping.objects.filter(
        balance=OuterRef("pk"), campaign__status="active", campaign__gone_at=None
    )
    nearly = _funded().filter(Exists(live), remaining__lt=F("deposited") / 100 * MARGIN_PERCENT)
    held = [b for b in nearly if _has_basis(open_alerts, b, f"{b.deposited:.4f}")]
    for balance in (*selectors.empty_with_live_campaigns(None), *held):
        detail = "Live campaigns draw on it, and it has nothing left for them."
        yield _about(balance, detail, f"{balance.deposited:.4f}")


def ending(open_alerts: Open) -> Iterator[Finding]:
    """A forecast that ends within a day's spend of zero swaps neither this nor low funds."""
    table = Table()
    latest = timezone.now().date() + timedelta(days=table.highest().ending_days)
    for balance in _funded().filter(end_date__lte=latest):
        if balance.end_date is None:
            continue
        days = (balance.end_date - balance.account.today()).days
        if not 0 <= days < table.levels(balance.account_id, balance.pk).ending_days:
            continue
        basis = f"{balance.deposited:.4f} {balance.end_date}"
        margin = 0 if _has_basis(open_alerts, balance, basis) else balance.daily_spend or 0
        if _left_at_end(balance) > margin:
            detail = f"It ends on {text.day(balance.end_date)} and has {_remaining(balance)} left."
            yield _about(balance, detail, basis)


def unfunded(open_alerts: Open) -> Iterator[Finding]:
    """A campaign on an empty balance is left to that balance's alert."""
    on_empty = CampaignMapping.objects.filter(
        campaign=OuterRef("pk"), balance__standing=Standing.OUT_OF_FUNDS, balance__gone_at=None
    )
    unsure = Balance.objects.filter(mapping_known=False, standing=Standing.ACTIVE, gone_at=None)
    unread = set(unsure.values_list("account", flat=True).distinct())
    budgets = unsure.filter(account__type="supply").exclude(retailer_id="")
    unread_budgets = set(budgets.values_list("retailer_id", flat=True))
    campaigns = selectors.unfunded_campaigns(None).filter(~Exists(on_empty))
    for campaign in campaigns.select_related("account"):
        known = campaign.account_id not in unread and campaign.retailer_id not in unread_budgets
        if known or campaign.pk in open_alerts:
            detail = "The campaign is live, but no balance with funds is mapped to it."
            path = campaign.get_absolute_url()
            yield Finding(campaign.pk, campaign.account, campaign.name, detail, path)


def outside_changes(open_alerts: Open) -> Iterator[Finding]:
    path = f"{reverse('changes:outside')}?status=new"
    for each in changes.outside_changes(None).filter(acknowledged_at=None):
        values = " → ".join(filter(None, (each.before, each.after or "None")))
        detail = f"{each.what}: {values}, by {each.made_by or 'someone at Criteo'}."
        yield Finding(str(each.pk), each.account, each.subject, detail, path)


def needing_a_person(open_alerts: Open) -> Iterator[Finding]:
    for change in changes.needing_a_person(None):
        # With the state, so that a late arrival is news even if the change had an alert.
        key, subject = f"{change.reference} {change.state}", f"{change.title}: {change.subject}"
        detail = f"{change.reference}: {change.note}"
        yield Finding(key, change.account, subject, detail, change.get_absolute_url())


def failing_refresh(open_alerts: Open) -> Iterator[Finding]:
    """An alert for each of a few accounts, or one for an outage."""
    failed = excusing.failing()
    # In an outage the workers hold back, so a list can grow old on a single failure.
    lasting = Q(failures__gte=FAILURES_IN_A_ROW) | Q(
        feed="balances", read_at__lt=timezone.now() - USUALLY_OLD_AFTER
    )
    failing = {job.account_id: job for job in failed.filter(lasting).order_by("-pk")}
    widespread = failed.values("account").distinct().count() > MOST_FAILING_ACCOUNTS
    outage = None in failing or (widespread and bool(failing or "" in open_alerts))
    if outage:
        job = failing.get(None) or failed.earliest("pk")
        yield Finding("", None, "Criteo cannot be read", job.error, reverse("overview"))
    for job in failing.values():
        if (account := job.account) and (not outage or account.pk in open_alerts):
            yield Finding(account.pk, account, account.name, job.error, account.get_absolute_url())


def _funded() -> QuerySet[Balance]:
    return selectors.balances(None).filter(standing=Standing.ACTIVE, gone_at=None, remaining__gt=0)


def _open_keys(condition: Condition) -> QuerySet[Alert, str]:
    return Alert.objects.filter(condition=condition, cleared_at=None).values_list("key", flat=True)


def _left_at_end(balance: Balance) -> Decimal:
    """Without a forecast, all that remains."""
    ahead = projection.outlook(balance, balance.account, timezone.now())
    return Decimal(balance.remaining) if ahead is None or ahead.at_end is None else ahead.at_end


def _is_low(balance: Balance, levels: Levels, *, by_margin: bool) -> bool:
    if balance.days_left is None and balance.daily_spend and balance.end_date:
        # It lasts to its end, so a small remainder is as planned.
        return by_margin and bool(_left_at_end(balance) <= balance.daily_spend)
    days = levels.low_days and levels.low_days + MARGIN_DAYS * by_margin
    percent = levels.low_percent and levels.low_percent + MARGIN_PERCENT * by_margin
    by_days = balance.days_left is not None and balance.days_left < days
    return by_days or bool(balance.remaining * 100 < balance.deposited * percent)


def _has_basis(open_alerts: Open, balance: Balance, basis: str) -> bool:
    return balance.pk in open_alerts and open_alerts[balance.pk].basis == basis


def _remaining(balance: Balance) -> str:
    return money.display(balance.remaining, balance.currency)


def _about(balance: Balance, detail: str, basis: str) -> Finding:
    path = balance.get_absolute_url()
    return Finding(balance.pk, balance.account, balance.name, detail, path, basis)


CHECKS = [
    Check(Condition.NEEDS_PERSON, needing_a_person),
    # Before low funds, which leaves out what is open here.
    Check(Condition.OUT_OF_FUNDS, out_of_funds, ("balances", "campaigns")),
    Check(Condition.REFRESH_FAILING, failing_refresh),
    Check(Condition.LOW_FUNDS, low_funds, ("balances",)),
    Check(Condition.UNFUNDED, unfunded, ("balances", "campaigns")),
    Check(Condition.OUTSIDE_CHANGE, outside_changes),
    Check(Condition.ENDING, ending, ("balances",)),
]
