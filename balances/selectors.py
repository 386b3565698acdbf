from collections.abc import Sequence
from typing import Any

from django.db.models import Count, Exists, F, OuterRef, Prefetch, Q, QuerySet, Sum

from finance_portal.accounts.access import visible
from finance_portal.core.money import MoneyField
from finance_portal.users.models import User

from .models import Balance, Campaign, HistoryEntry, Mapping, Standing, Tally
from .models.balance import BILLED_BY_RETAILER

EDITABLE = Q(billing__in=BILLED_BY_RETAILER, retailer_id="", gone_at=None)
# As `Balance.billed_by` has it. Whatever is left is unknown.
BILLED_BY = {
    "Retailer": Q(retailer_id="", billing__in=BILLED_BY_RETAILER),
    "Criteo": Q(retailer_id="", billing="bill_by_criteo"),
    "Retailer budget": ~Q(retailer_id=""),
}
FUNDED = Exists(
    Mapping.objects.filter(
        campaign=OuterRef("pk"), balance__standing=Standing.ACTIVE, balance__gone_at=None
    )
)
MOST_FUNDED_AT_ONCE = 200
LIVE = Q(status="active", gone_at=None)
TOTALS = (
    "balances",
    "total_deposited",
    "total_spent",
    "total_overspent",
    "total_remaining",
    "uncapped_spent",
)


def balances(user: User | None) -> QuerySet[Balance]:
    return visible(Balance.objects.select_related("account"), user)


def balance_rows(user: User | None) -> QuerySet[Balance]:
    """With only what `balances/rows.jinja` shows."""
    return balances(user).only(
        *("name", "account__name", "po_number", "retailer_id", "billing", "standing", "gone_at"),
        *("currency", "deposited", "spent", "remaining", "days_left", "runs_out_on", "end_date"),
    )


def campaigns(user: User | None) -> QuerySet[Campaign]:
    drawn_on = Prefetch("balances", visible(Balance.objects.only("name"), user).order_by("name"))
    return visible(Campaign.objects.select_related("account"), user).prefetch_related(drawn_on)


def campaigns_for(balance: Balance, user: User | None) -> QuerySet[Campaign]:
    """Those of the balance's account or, for a budget that spans accounts, of its retailer."""
    if not balance.spans_accounts:
        return Campaign.objects.filter(account=balance.account_id).order_by("search_text")
    found = Campaign.objects.filter(retailer_id=balance.retailer_id).select_related("account")
    return visible(found, user).order_by("search_text")


def history(user: User | None) -> QuerySet[HistoryEntry]:
    entries = HistoryEntry.objects.select_related("balance", "change__requested_by")
    return visible(entries, user, "balance__account_id")


def unfunded_campaigns(user: User | None) -> QuerySet[Campaign]:
    return visible(Campaign.objects.filter(LIVE, ~FUNDED), user)


def empty_with_live_campaigns(user: User | None) -> QuerySet[Balance]:
    live = Mapping.objects.filter(
        balance=OuterRef("pk"), campaign__status="active", campaign__gone_at=None
    )
    return balances(user).filter(Exists(live), standing=Standing.OUT_OF_FUNDS, gone_at=None)


def totals(found: QuerySet[Balance], *by: str) -> list[dict[str, Any]]:
    """Uncapped spend is apart, so that deposited - spent + overspent is what remains."""
    capped, overspent = Q(deposited__isnull=False), Q(remaining=0, spent__gt=F("deposited"))
    return list(
        found.filter(gone_at=None)
        .order_by("currency")
        .values("currency", *by)
        .annotate(
            balances=Count("pk"),
            total_deposited=Sum("deposited"),
            total_spent=Sum("spent", filter=capped),
            total_overspent=Sum(
                F("spent") - F("deposited"), filter=overspent, output_field=MoneyField()
            ),
            total_remaining=Sum("remaining"),
            uncapped_spent=Sum("spent", filter=~capped),
        )
    )


def totals_by_currency(user: User | None) -> list[dict[str, Any]]:
    """`totals` of every balance that the user may see."""
    tallies = visible(Tally.objects.filter(balances__gt=0), user).order_by("currency")
    rows = tallies.values_list("currency").annotate(*(Sum(name) for name in TOTALS))
    return [dict(zip(("currency", *TOTALS), row, strict=True)) for row in rows]


def shortfalls(user: User) -> tuple[int, int]:
    """How many `empty_with_live_campaigns` and `unfunded_campaigns` there are."""
    sums = visible(Tally.objects.all(), user).aggregate(Sum("stopped"), Sum("unfunded"))
    return sums["stopped__sum"] or 0, sums["unfunded__sum"] or 0


def figures_by_account(account_ids: Sequence[str]) -> dict[str, dict[str, Any]]:
    rows = totals(Balance.objects.filter(account_id__in=account_ids), "account_id")
    return {row["account_id"]: row for row in rows}


def transfer_destinations(source: Balance) -> QuerySet[Balance]:
    others = Balance.objects.filter(EDITABLE, account=source.account_id, deposited__isnull=False)
    return others.exclude(pk=source.pk).order_by("search_text")
