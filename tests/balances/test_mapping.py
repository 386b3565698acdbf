import pytest

from finance_portal import sandbox as simulator
from finance_portal.changes import requesting
from finance_portal.changes.models import OutsideChange
from finance_portal.core.errors import PortalError
from tests.support.actions import make, mirrored, refresh, submit
from tests.support.proposals import map_to, unmap_from


def test_maps_and_unmaps(shop, operator):
    make(operator, map_to(shop.balance, shop.unmapped, shop.campaign))
    make(operator, unmap_from(shop.balance, shop.campaign))
    refresh()

    assert shop.balance.campaign_ids == {shop.unmapped.id}
    assert [each.name for each in mirrored(shop.balance).campaigns.all()] == ["Granola"]
    assert not OutsideChange.objects.exists()


def test_a_retailer_budget_takes_its_own_campaigns(shop, operator):
    assert make(operator, map_to(shop.budget, shop.budget_campaign)).state == "applied"


@pytest.mark.parametrize(
    ("balance", "campaign", "message"),
    [
        ("budget", "unmapped", "does not run on one"),
        ("balance", "budget_campaign", "runs on a retailer budget"),
        ("other_balance", "unmapped", "This account has no campaign"),
        ("balance", "campaign", "already on"),
    ],
)
def test_explains_a_misfit(shop, operator, balance, campaign, message):
    with pytest.raises(PortalError, match=message):
        submit(operator, map_to(getattr(shop, balance), getattr(shop, campaign)))


def test_warns_before_leaving_a_live_campaign_unfunded(shop, operator):
    def cautions():
        proposal = unmap_from(shop.balance, shop.campaign)
        return [
            c.text
            for c in requesting.preview(actor=operator, proposals=[proposal]).drafts[0].cautions
        ]

    assert cautions() == ["“Oat bars” is live and would have no funded balance."]
    make(operator, map_to(shop.second, shop.campaign))
    assert cautions() == []


def test_names_the_permission_that_mapping_needs(shop, sandbox, operator):
    sandbox.applications[simulator.CLIENT_ID].scopes.remove("RetailMedia_Campaign_Manage")

    change = make(operator, map_to(shop.balance, shop.unmapped))

    assert change.state == "refused"
    assert "Campaign Manage" in change.note
    assert change.trace_id
