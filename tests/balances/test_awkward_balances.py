"""A budget that only the retailer lists, and a balance that ends with cents left."""

from datetime import timedelta
from decimal import Decimal

import pytest

from balances import selectors
from balances.alerts import watching
from balances.alerts.models import Alert
from balances.kinds.mapping import MAP, UNMAP, MappingParams
from balances.topups import running
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import OutsideChange
from finance_portal.core.errors import PortalError
from tests.support.actions import limit, make, mirrored, refresh, submit, work
from tests.support.fixtures import build_shop
from tests.topups.rules import set_rule
from tests.uploads.files import confirm, upload


@pytest.fixture
def scene(sandbox, world):
    sandbox.options.budgets_listed_under = "supply"
    shop = build_shop(world)
    shop.budget_campaign.status = "active"
    return shop


def mapping(shop, kind, *campaigns):
    params = MappingParams(campaign_ids=[campaign.id for campaign in campaigns])
    return Proposal(kind, mirrored(shop.budget).account, params, shop.budget.id)


def test_the_retailers_campaigns_can_be_mapped_to_its_budget(scene, world, operator, signed_in):
    world.add_campaign(account_id=scene.account.id, name="Elsewhere", retailer_id="78")
    refresh(full=True)
    client, page = signed_in(operator), f"/balances/{scene.budget.id}/"
    assert mirrored(scene.budget).account_id == scene.retailer.id
    picker = client.get(f"{page}map/").text
    assert [name in picker for name in ("Endcap", "Granola", "Elsewhere")] == [True, False, False]
    assert "Alder Foods" in picker

    assert make(operator, mapping(scene, MAP, scene.budget_campaign)).state == "applied"
    refresh()

    assert scene.budget.campaign_ids == {scene.budget_campaign.id}
    assert "Endcap" in client.get(page).text
    assert "Endcap" in client.get(f"{page}unmap/").text
    assert not selectors.unfunded_campaigns(None).filter(name="Endcap").exists()
    assert not OutsideChange.objects.exists()
    assert make(operator, mapping(scene, UNMAP, scene.budget_campaign)).state == "applied"


def test_so_can_a_sheet(scene, operator):
    refresh(full=True)
    rows = [["Balance ID", "Campaign"], [scene.budget.id, "Endcap"]]

    confirm(upload(operator, *rows, kind="campaigns")), work()

    assert scene.budget.campaign_ids == {scene.budget_campaign.id}


def test_only_within_the_users_limit(scene, world, operator, signed_in):
    mapped = world.add_campaign(
        account_id=scene.account.id, name="Aisle", retailer_id="77", balance_ids=[scene.budget.id]
    )
    refresh(full=True)
    limit(operator, scene.retailer)
    client, page = signed_in(operator), f"/balances/{scene.budget.id}/"

    for path in (page, f"{page}map/", f"{page}unmap/"):
        text = client.get(path).text
        assert [word for word in ("Endcap", "Aisle", mapped.id) if word in text] == []
    for kind, campaign in ((MAP, scene.budget_campaign), (UNMAP, mapped)):
        with pytest.raises(PortalError, match="has no campaign"):
            submit(operator, mapping(scene, kind, campaign))


def test_a_budget_serves_one_advertiser(scene, world, operator):
    other = world.add_campaign(account_id=scene.other_account.id, name="Tea", retailer_id="77")
    refresh(full=True)

    with pytest.raises(PortalError, match="one advertiser"):
        submit(operator, mapping(scene, MAP, scene.budget_campaign, other))


@pytest.mark.parametrize("drawable_ids", ["all", "not_ended", "absent"])
def test_its_mappings_follow_criteo(scene, sandbox, world, drawable_ids):
    sandbox.options.drawable_ids = drawable_ids
    scene.budget.campaign_ids.add(scene.budget_campaign.id)
    refresh()
    assert mirrored(scene.budget).campaigns.get().name == "Endcap"

    world.unmap_campaigns(scene.budget.id, [scene.budget_campaign.id])
    refresh()

    assert not mirrored(scene.budget).campaigns.exists()


def test_ended_with_three_cents_left_is_out_of_funds(shop, sandbox, world, operator):
    sandbox.options.ends_with_left = Decimal("0.03")
    world.spend(shop.balance.id, Decimal("749.72"))
    set_rule(operator, shop.balance, below_amount=10, amount=100)

    refresh(), watching.watch()
    assert (mirrored(shop.balance).status, mirrored(shop.balance).remaining) == (
        "ended",
        Decimal("0.03"),
    )
    assert Alert.objects.get(key=shop.balance.id).condition == "out_of_funds"
    running.run_rules(), work(), refresh(), watching.watch()

    assert (shop.balance.deposited, mirrored(shop.balance).standing) == (1100, "active")
    assert not Alert.objects.filter(condition="out_of_funds", cleared_at=None).exists()


@pytest.mark.parametrize(("days", "standing"), [(5, "out_of_funds"), (-1, "ended")])
def test_only_before_its_end_date(shop, sandbox, world, days, standing):
    sandbox.options.ends_with_left = Decimal("0.03")
    world.spend(shop.balance.id, Decimal("749.72"))
    today = mirrored(shop.balance).account.today()
    world.edit_balance(shop.balance.id, end_date=today + timedelta(days=days))

    refresh()

    assert mirrored(shop.balance).standing == standing
