"""Every operation through Criteo's own SDK, which checks each reply against its models."""

import csv
from datetime import date
from decimal import Decimal

import httpx
import pytest
from criteo_api_retailmedia_v2026_07 import models
from criteo_api_retailmedia_v2026_07.api.accounts_api import AccountsApi
from criteo_api_retailmedia_v2026_07.api.balance_api import BalanceApi
from criteo_api_retailmedia_v2026_07.api.billing_api import BillingApi
from criteo_api_retailmedia_v2026_07.api.campaign_api import CampaignApi
from criteo_api_retailmedia_v2026_07.api.gateway_api import GatewayApi
from criteo_api_retailmedia_v2026_07.api_client_builder import ApiClientBuilder
from criteo_api_retailmedia_v2026_07.exceptions import ApiException

from finance_portal.sandbox import (
    APPLICATION_NAME,
    CLIENT_ID,
    CLIENT_SECRET,
    CONSENT_CLIENT_ID,
    CONSENT_CLIENT_SECRET,
    sample_world,
)

# The SDK calls methods that Python and urllib3 have deprecated.
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.fixture
def sdk(simulator):
    with ApiClientBuilder.WithClientCredentials(CLIENT_ID, CLIENT_SECRET, simulator.url) as client:
        yield client


def add_funds(sdk, amount):
    attributes = models.AddFundsToBalanceV3(delta_amount=amount, memo="More")
    data = models.ResourceOfAddFundsToBalanceV3(attributes=attributes)
    body = models.AddFundsToBalanceV3Request(data=data)
    return BalanceApi(sdk).add_funds_by_account_and_balance_id("acme", "main", body)


def test_application_and_accounts(sdk):
    assert GatewayApi(sdk).get_current_application().data.attributes.name == APPLICATION_NAME
    accounts = AccountsApi(sdk)
    assert [account.id for account in accounts.get_accounts().data] == ["shop", "acme", "bolt"]
    children = accounts.get_private_market_child_accounts_by_account_id("shop", offset=2).data
    assert [child.attributes.name for child in children] == ["Shy"]


def test_reading_balances(sdk):
    balances = BalanceApi(sdk)
    page = balances.get_page_of_balances_v1("acme", limit_to_id=["main", "open"])
    assert [b.attributes.balance_type for b in page.data] == ["capped", "uncapped"]
    assert balances.get_balance_v1("budget").data.attributes.retailer_id == "77"
    old = balances.get_balance_by_account_and_balance_id("acme", "main")
    assert old.data.attributes.po_number == "PO-1"


def test_creating_a_balance(sdk, scene):
    attributes = models.CreateBalanceV3(
        name="New", start_date="2026-01-01", spend_type="Onsite", deposited=12.3
    )
    body = models.CreateBalanceV3Request(
        data=models.ResourceOfCreateBalanceV3(attributes=attributes)
    )
    created = BalanceApi(sdk).create_balance_by_account_id("acme", body)
    assert scene.balances[created.data.id].deposited == Decimal("12.3")


@pytest.mark.parametrize(("sent", "kept"), [("2099-01-31", date(2099, 1, 31)), (None, None)])
def test_modifying_a_balance(sdk, scene, sent, kept):
    scene.edit_balance("main", end_date=date(2098, 1, 1))
    end_date = models.NillableOfNullableOfDateOnly(value=sent)
    attributes = models.UpdateBalanceModelV1(end_date=end_date)
    data = models.ValueResourceOfUpdateBalanceModelV1(attributes=attributes)
    body = models.ValueResourceInputOfUpdateBalanceModelV1(data=data)
    reply = BalanceApi(sdk).update_balance_v1("acme", "main", body)
    assert (reply.data.attributes.end_date, scene.balances["main"].end_date) == (sent, kept)


def test_funds_and_history(sdk):
    assert add_funds(sdk, 0.5).data.attributes.deposited == 1000.5
    history = BalanceApi(sdk).get_balance_history_v1("main", limit_to_change_types="balanceAdded")
    assert [entry.attributes.change_details.change_value for entry in history.data] == ["0.50"]
    with pytest.raises(ApiException, match="Invalid deltaamount"):
        add_funds(sdk, -2000.0)


def test_mapping_campaigns(sdk):
    campaigns = CampaignApi(sdk)
    data = models.ValueResourceAppendCampaignsRequestV1(
        attributes=models.AppendCampaignsRequestV1(ids=["free"])
    )
    body = models.ValueResourceInputAppendCampaignsRequestV1(data=data)
    reply = campaigns.append_campaigns_to_balance_v1("main", body)
    assert reply.data.attributes.ids == ["free", "mapped"]

    data = models.ValueResourceDeleteCampaignsRequestV1(
        attributes=models.DeleteCampaignsRequestV1(ids=["mapped"])
    )
    body = models.ValueResourceInputDeleteCampaignsRequestV1(data=data)
    campaigns.delete_campaigns_from_balance_v1("main", body)
    assert [c.id for c in BalanceApi(sdk).get_campaigns_by_balance_id("main").data] == ["free"]
    listed = campaigns.get_campaigns_by_account_id("acme").data
    assert [c.attributes.drawable_balance_ids for c in listed] == [["open"], ["main"], [], []]


def test_fees(sdk):
    accounts = AccountsApi(sdk)
    fees = models.PrivateMarketFees(demand_managed=models.DemandManagedFee(rate=0.07))
    data = models.ValueResourceAccountFeesUpdateRequest(
        attributes=models.AccountFeesUpdateRequest(account_ids=["bolt"], fees=fees)
    )
    accounts.update_account_fees(models.ValueResourceInputAccountFeesUpdateRequest(data=data))

    data = models.ValueResourceAccountFeesSearchRequest(
        attributes=models.AccountFeesSearchRequest(account_ids=["acme", "bolt"])
    )
    body = models.ValueResourceInputAccountFeesSearchRequest(data=data)
    acme, bolt = (found.attributes.fees for found in accounts.account_fees_search(body).data)
    assert acme.managed_service.rate == 0.15
    assert (bolt.demand_managed.rate, bolt.managed_service) == (0.07, None)


def test_the_billing_report(sdk, simulator, scene):
    simulator.options.report_polls = 1
    day = scene.balances["main"].start_date
    attributes = models.PartnerBillingReportRequestV1(
        start_date=day, end_date=day, account_ids=["shop"], format="csv"
    )
    data = models.ValueResourcePartnerBillingReportRequestV1(attributes=attributes)
    body = models.ValueResourceInputPartnerBillingReportRequestV1(data=data)
    billing = BillingApi(sdk)

    asked = billing.create_partner_billing_report_request_v1(body).data
    polls = [billing.get_partner_billing_report_status_v1(asked.id).data for _ in range(2)]
    assert [each.attributes.status for each in (asked, *polls)] == ["pending", "pending", "success"]
    with billing.get_partner_billing_report_output_v1(asked.id) as file:
        rows = list(csv.DictReader(file.read().decode().splitlines()))
    assert sum(Decimal(row["WorkingMediaSpend"]) for row in rows) == Decimal("290.10")


def test_authorization_code_and_refresh_token(api, simulator):
    back = "http://127.0.0.1/back"
    form = {"response_type": "code", "client_id": CONSENT_CLIENT_ID, "redirect_uri": back}
    redirect = api.http.post("/request", data=form | {"decision": "approve"})
    code = httpx.URL(redirect.headers["location"]).params["code"]
    credentials = CONSENT_CLIENT_ID, CONSENT_CLIENT_SECRET

    first = ApiClientBuilder.WithAuthorizationCode(*credentials, code, back, simulator.url)
    assert len(AccountsApi(first).get_accounts().data) == 3
    later = ApiClientBuilder.WithRefreshToken(
        *credentials, first.get_refresh_token(), simulator.url
    )
    assert len(AccountsApi(later).get_accounts().data) == 3


def test_the_sdk_reads_the_sample_data(sdk, simulator):
    world = sample_world(accounts=5)
    simulator.reset(world)
    seen = set()
    for account in AccountsApi(sdk).get_accounts().data:
        seen |= {b.id for b in BalanceApi(sdk).get_page_of_balances_v1(account.id).data}
        seen |= {c.id for c in CampaignApi(sdk).get_campaigns_by_account_id(account.id).data}
    assert seen == {*world.balances, *world.campaigns}
