"""Campaigns, and which balances they draw on."""

from collections import defaultdict

from .. import rendering, rules, schemas
from ..call import Call
from ..paging import Page, limited_to_ids
from ..records import Balance, Campaign
from ..wire import Json, Reply

_LAST_VERSION_WITHOUT_DELETE = "2025-10"


def list_campaigns(call: Call) -> Reply:
    account, shown = call.account(), call.options.drawable_ids
    drawable = defaultdict(list)
    for balance in call.world.balances_of(account.id):
        if shown == "all" or call.status(balance) != "ended":
            for campaign_id in balance.campaign_ids:
                drawable[campaign_id].append(balance.id)

    def render(campaign: Campaign) -> Json:
        return rendering.campaign(campaign, None if shown == "absent" else drawable[campaign.id])

    campaigns = limited_to_ids(call, "limitToId", call.world.campaigns_of(account.id))
    return Page.by_index(call).reply(campaigns, render)


def list_mapped(call: Call) -> Reply:
    campaigns = limited_to_ids(call, "limitToId", _mapped(call, call.balance()))
    return Page.by_index(call).reply(
        campaigns, lambda campaign: {"id": campaign.id, "type": "RetailMediaCampaign"}
    )


def append(call: Call) -> Reply:
    balance = call.balance()
    ids = call.attributes(schemas.CampaignIds).ids
    for campaign in rules.own_campaigns(call.world, balance, ids):
        rules.check_fit(balance, campaign)
    call.world.map_campaigns(balance.id, ids, user=call.user)
    return _mapping(call, balance)


def delete(call: Call) -> Reply:
    if call.version <= _LAST_VERSION_WITHOUT_DELETE:
        return Reply(500)
    balance = call.balance()
    ids = call.attributes(schemas.CampaignIds).ids
    rules.own_campaigns(call.world, balance, ids)
    call.world.unmap_campaigns(balance.id, ids, user=call.user)
    return _mapping(call, balance)


def _mapped(call: Call, balance: Balance) -> list[Campaign]:
    campaigns = call.world.campaigns
    return [campaigns[id] for id in sorted(balance.campaign_ids) if id in campaigns]


def _mapping(call: Call, balance: Balance) -> Reply:
    ids = [campaign.id for campaign in _mapped(call, balance)]
    return Reply(200, rendering.envelope(rendering.resource("BalanceCampaignsV1", {"ids": ids})))
