from decimal import Decimal

import pytest

from finance_portal.changes.models import Change
from tests.support.actions import make, work
from tests.support.forms import hidden_fields
from tests.support.proposals import fees

URL = "/fees/edit/"


@pytest.fixture
def client(operator, signed_in):
    return signed_in(operator)


@pytest.fixture
def reviewed(shop, client):
    """The review step of setting two accounts' demand-managed rate to 7%."""
    opened = client.get(URL, {"chosen": [shop.account.id, shop.other_account.id]})
    form = hidden_fields(opened) | {"demand_managed_rate": "7", "step": "review"}
    return hidden_fields(client.post(URL, form))


def rates(shop):
    return shop.account.demand_managed_rate, shop.other_account.demand_managed_rate


def test_confirming_twice_changes_each_account_once(shop, client, reviewed):
    for _ in range(2):
        assert client.post(URL, reviewed | {"step": "confirm"}).status_code == 302
    work()

    assert (rates(shop), Change.objects.count()) == ((Decimal("0.07"),) * 2, 2)


def test_a_rate_set_since_the_review_is_replaced_only_after_another(
    shop, client, reviewed, approver
):
    make(approver, fees(shop.other_account, demand_managed_rate="0.33"))

    refused = client.post(URL, reviewed | {"step": "confirm"})
    work()
    assert "Someone else changed Zelkova Tea meanwhile" in refused.text
    assert rates(shop) == (Decimal("0.1"), Decimal("0.33"))

    again = client.post(URL, reviewed | {"step": "review"})
    assert "33%" in again.text
    client.post(URL, hidden_fields(again) | {"step": "confirm"})
    work()
    assert rates(shop) == (Decimal("0.07"),) * 2


def test_another_value_set_since_the_review_is_kept(shop, client, reviewed, approver):
    make(approver, fees(shop.other_account, managed_service_rate="0.33"))

    client.post(URL, reviewed | {"step": "confirm"})
    work()

    assert rates(shop) == (Decimal("0.07"),) * 2
    assert shop.other_account.managed_service_rate == Decimal("0.33")


def test_the_result_shows_every_account(client, reviewed):
    page = client.post(URL, reviewed | {"step": "confirm"}, follow=True)

    assert [row.subject for row in page.context["rows"]] == ["Alder Foods", "Zelkova Tea"]
