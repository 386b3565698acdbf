"""The overview's stored figures always equal those counted from the records."""

from decimal import Decimal

from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances import selectors, tallies
from balances.models import Balance
from tests.support.actions import funds, limit, make, refresh


def totals(user=None):
    stored = selectors.totals_by_currency(user)
    assert stored == selectors.totals(selectors.balances(user))
    return {row["currency"]: row for row in stored}


def shortfalls(user):
    counted = selectors.empty_with_live_campaigns(user), selectors.unfunded_campaigns(user)
    assert selectors.shortfalls(user) == tuple(each.count() for each in counted)
    return selectors.shortfalls(user)


def test_shortfalls_follow_balances_campaigns_and_mappings(shop, world, operator, viewer):
    assert shortfalls(operator) == (0, 1)

    world.spend(shop.balance.id, Decimal("749.75"))
    refresh()
    assert shortfalls(operator) == (1, 2)

    world.map_campaigns(shop.second.id, [shop.unmapped.id])
    refresh()
    assert shortfalls(operator) == (1, 1)

    world.unmap_campaigns(shop.balance.id, [shop.campaign.id])
    refresh()
    assert shortfalls(operator) == (0, 1)
    limit(viewer, shop.other_account)
    assert shortfalls(viewer) == (0, 0)

    shop.campaign.status = "inactive"
    refresh()
    assert shortfalls(operator) == (0, 0)


def test_they_follow_spend_and_changes(shop, world, operator):
    assert totals()["USD"]["total_remaining"] == Decimal("1749.75")

    world.spend(shop.balance.id, Decimal("0.75"))
    refresh()
    assert totals()["USD"]["total_remaining"] == 1749

    make(operator, funds(shop.balance, 100))
    assert totals()["USD"]["total_remaining"] == 1849

    world.uncap(shop.balance.id)
    refresh()
    assert totals()["USD"]["uncapped_spent"] == 321


def test_they_hold_only_the_users_accounts(shop, viewer):
    limit(viewer, shop.account)

    assert list(totals(viewer)) == ["USD"]


def test_an_account_that_is_gone_leaves_them(shop):
    shop.account.consented = False
    refresh()

    assert Balance.objects.filter(account=shop.account.id).exclude(gone_at=None).exists()
    assert totals()["JPY"]["balances"] == 1


def test_a_budget_that_passes_to_its_advertiser_counts_once(shop, world):
    budget = Balance.objects.exclude(retailer_id="").get()
    retailer = next(each for each in world.accounts.values() if each.type == "supply")
    late = world.add_account(name="Late", parent_id=retailer.id, consented=False)
    added = world.add_balance(
        account_id=late.id, name="Co-op", deposited=Decimal(5), retailer_id=budget.retailer_id
    )
    refresh()
    assert Balance.objects.get(pk=added.id).account_id == retailer.id
    before = totals()

    late.consented = True
    refresh()

    assert Balance.objects.get(pk=added.id).account_id == late.id
    assert totals() == before


def test_figures_that_are_still_right_are_not_written(shop):
    with CaptureQueriesContext(connection) as queries:
        tallies.recount(account_ids=[shop.account.id])

    verbs = {query["sql"].lstrip("(").split()[0] for query in queries}
    assert verbs - {"BEGIN", "COMMIT"} == {"SELECT"}
