"""What the database works out for an export is what the records themselves say."""

from itertools import product

from balances.models import Balance, Mapping
from finance_portal.exports.registry import sources
from tests.support.actions import limit

BALANCES = sources["balances"]


def rows(name, user=None):
    return {row["id"]: row for row in sources[name].table(user, {}).rows}


def test_a_balances_row_agrees_with_its_properties(shop):
    balance = Balance.objects.get(pk=shop.balance.id)
    for billing, retailer_id, gone_at, deposit in product(
        ("bill_by_retailer", "not_applicable", "bill_by_criteo", "odd"),
        ("", "77"),
        (None, balance.first_seen_at),
        (None, 0),
    ):
        balance.billing, balance.retailer_id, balance.gone_at = billing, retailer_id, gone_at
        balance.deposited = balance.remaining = deposit
        balance.save()

        row = rows("balances")[balance.pk]

        assert (row.pop("account_name"), row.pop("campaign_ids")) == (
            "Alder Foods",
            [shop.campaign.id],
        )
        assert row == {key: getattr(balance, key) for key in row}


def test_lists_of_ids_are_sorted_and_keep_to_the_limit(shop, viewer):
    for campaign_id in ("9", 'b,"', "10", "B"):
        Mapping.objects.create(balance_id=shop.second.id, campaign_id=campaign_id)
    Mapping.objects.create(balance_id=shop.other_balance.id, campaign_id=shop.campaign.id)
    limit(viewer, shop.account)

    assert rows("balances")[shop.second.id]["campaign_ids"] == ["10", "9", "B", 'b,"']
    assert rows("balances")[shop.uncapped.id]["campaign_ids"] == []
    both = sorted([shop.balance.id, shop.other_balance.id])
    assert rows("campaigns")[shop.campaign.id]["balance_ids"] == both
    assert rows("campaigns", viewer)[shop.campaign.id]["balance_ids"] == [shop.balance.id]


def test_a_page_of_records_gives_its_rows(shop):
    records = BALANCES.select(None).order_by("-pk")

    assert list(BALANCES.rows(records[2:4])) == list(BALANCES.rows(records))[2:4] != []
