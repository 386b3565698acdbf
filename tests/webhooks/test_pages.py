import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.webhooks import services, urls
from finance_portal.webhooks.delivering import deliver_due
from finance_portal.webhooks.models import MOST_ENDPOINTS, Delivery, Endpoint
from tests.support.actions import limit
from tests.webhooks.receiver import happen, subscribe


@pytest.fixture
def client(admin, signed_in):
    return signed_in(admin)


def audited():
    entries = Entry.objects.filter(action__startswith="webhook.").order_by("number")
    return [each.action.removeprefix("webhook.") for each in entries]


def test_an_endpoints_life_is_audited(endpoint, client, receiver):
    page = endpoint.get_absolute_url()
    client.post(f"{page}edit/", {"name": "<b>ERP</b>", "types": "alert.raised"})
    client.post(f"{page}secret/")
    client.post(f"{page}act/", {"act": "pause"})
    assert "Resume it first" in client.post(f"{page}test/", follow=True).text
    client.post(f"{page}act/", {"act": "resume"})
    event = client.post(f"{page}test/").url
    deliver_due()

    assert receiver.got[0].json["type"] == "webhook.test"
    assert "It answered with status 204." in client.get(event).text
    assert not [path for path in ("/webhooks/", page, event) if "<b>" in client.get(path).text]
    assert client.post(f"{page}again/?q={receiver.got[0].id}").url == event
    client.post(f"{page}remove/")
    assert not Delivery.objects.exists()
    expected = "added changed secret_replaced paused resumed tested sent_again removed"
    assert audited() == expected.split()


def test_only_an_admin_who_sees_every_account_gets_in(shop, endpoint, make_user, signed_in):
    happen()
    ids = {"endpoint_id": endpoint.pk, "delivery_id": Delivery.objects.get().pk}
    limited, approver = make_user("lim", "admin"), make_user("app", "approver")
    limit(limited, shop.account)
    form = {"name": "Mine", "types": "month.closed", "act": "pause"}

    for user in (limited, approver):
        client = signed_in(user)
        for route in urls.urlpatterns:
            arguments = {name: ids[name] for name in route.pattern.converters}
            path = reverse(f"webhooks:{route.name}", kwargs=arguments)
            assert client.post(path, form).status_code in (403, 404), path
        with pytest.raises(NotAllowed):
            services.replace_secret(actor=user, endpoint=endpoint)
    assert audited() == ["added"]


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ({"name": "ledger"}, "Another endpoint has this name"),
        ({"url": "words"}, "whole address"),
        ({"types": []}, "Choose at least one"),
        ({"types": "webhook.test"}, "valid choice"),
    ],
)
@pytest.mark.any_stores
def test_bad_input_is_named(endpoint, client, receiver, fault, message):
    form = {"name": "Other", "url": receiver.url, "types": "month.closed"} | fault

    assert message in client.post("/webhooks/new/", form).text
    assert Endpoint.objects.count() == 1


def test_admins_are_shown_trouble_until_it_is_dealt_with(
    shop, endpoint, client, receiver, approver, signed_in
):
    page = endpoint.get_absolute_url()
    receiver.says(500)
    happen("Lost")
    Delivery.objects.update(attempts=14)
    deliver_due()
    assert "“Ledger” is failing" in client.get("/").text
    assert "Ledger" not in signed_in(approver).get("/").text

    receiver.says(200)
    happen("Next")
    deliver_due()
    assert "“Ledger” has missed events" in client.get("/").text
    client.post(f"{page}act/", {"act": "dismiss"})
    assert "“Ledger”" not in client.get("/").text

    assert "valid date" in client.post(f"{page}again/?since=x", follow=True).text
    client.post(f"{page}again/?status=given_up")
    deliver_due()
    assert [got.json["data"]["name"] for got in receiver.got] == ["Lost", "Next", "Lost"]


def test_pages_make_a_fixed_number_of_queries_up_to_the_limit(endpoint, client, admin, receiver):
    def queries():
        with CaptureQueriesContext(connection) as made:
            for path in ("/webhooks/", endpoint.get_absolute_url()):
                assert client.get(path).status_code == 200
        return len(made)

    happen()
    queries()
    few = queries()
    for number in range(1, MOST_ENDPOINTS):
        subscribe(admin, receiver, name=str(number))
    happen(*"abcdefgh")

    assert queries() == few
    with pytest.raises(PortalError, match="Remove one first"):
        subscribe(admin, receiver, name="One more")
