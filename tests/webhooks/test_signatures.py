"""The `standardwebhooks` package is the judge."""

import logging

import pytest
from django.contrib.sessions.models import Session
from standardwebhooks import Webhook, WebhookVerificationError

from finance_portal.audit.models import Entry
from finance_portal.core.errors import PortalError
from finance_portal.mail.models import Mail
from finance_portal.webhooks import services
from finance_portal.webhooks.delivering import deliver_due
from finance_portal.webhooks.models import Delivery, Endpoint
from tests.webhooks.receiver import PASSWORD, happen, subscribe

pytestmark = pytest.mark.any_stores


def accepts(secret, got):
    try:
        Webhook(secret).verify(got.body, got.headers)
    except WebhookVerificationError:
        return False
    return True


def next_event(receiver):
    happen()
    deliver_due()
    return receiver.got[-1]


def test_an_event_verifies_and_an_altered_one_does_not(admin, receiver):
    _, secret = subscribe(admin, receiver)
    name = 'Café "Ōsaka" \u2028\x00🍵'
    happen(name)
    deliver_due()
    (got,) = receiver.got

    event = Webhook(secret).verify(got.body, got.headers)

    assert (event["type"], event["data"]) == ("month.closed", {"name": name})
    assert got.headers["content-type"] == "application/json"
    assert secret.startswith("whsec_")
    assert not accepts(secret, got._replace(body=got.body + b" "))
    assert not accepts(secret, got._replace(headers=got.headers | {"webhook-id": "msg_other"}))


def test_endpoints_share_an_events_id_but_no_secret(admin, receiver):
    secrets = [subscribe(admin, receiver, name=name)[1] for name in "AB"]
    next_event(receiver)

    verdicts = sorted([accepts(secret, got) for secret in secrets] for got in receiver.got)

    assert verdicts == [[False, True], [True, False]]
    assert len({got.id for got in receiver.got}) == 1


def test_a_later_attempt_is_signed_anew(admin, receiver, clock):
    _, secret = subscribe(admin, receiver)
    receiver.says(500)
    next_event(receiver)
    clock(hours=1)
    deliver_due()

    first, second = receiver.got
    assert (first.id, first.body) == (second.id, second.body)
    assert (accepts(secret, first), accepts(secret, second)) == (False, True)


def test_replaced_secrets_sign_for_a_day_unless_stopped(admin, receiver, clock):
    endpoint, first = subscribe(admin, receiver)
    secrets = [first]

    def replace(**options):
        secrets.append(services.replace_secret(actor=admin, endpoint=endpoint, **options))

    def valid():
        got = next_event(receiver)
        return [accepts(secret, got) for secret in secrets]

    replace()
    clock(hours=23)
    replace()
    assert valid() == [True, True, True]
    clock(hours=2)
    assert valid() == [False, True, True]
    replace(at_once=True)
    assert valid() == [False, False, False, True]
    for _ in range(services.MOST_OLD_SECRETS):
        replace()
    with pytest.raises(PortalError, match="old secrets still sign"):
        replace()


def test_after_a_change_of_key_a_new_address_and_secret_mend_it(
    endpoint, admin, receiver, settings
):
    settings.PORTAL_ENCRYPTION_KEY = "another key"
    happen()
    deliver_due()
    assert "PORTAL_ENCRYPTION_KEY" in Endpoint.objects.get().error

    secret = services.replace_secret(actor=admin, endpoint=endpoint)
    services.edit(actor=admin, endpoint=endpoint, name="A", url=receiver.url, types=endpoint.types)
    deliver_due()

    assert accepts(secret, *receiver.got)


def test_secret_and_address_are_neither_stored_nor_logged_nor_shown_again(
    admin, receiver, signed_in, caplog
):
    caplog.set_level(logging.DEBUG)
    client = signed_in(admin)
    form = {"name": "Ledger", "url": receiver.url, "types": "month.closed"}
    shown = client.post("/webhooks/new/", form)
    secret = shown.context["secret"]
    receiver.says(410)
    got = next_event(receiver)

    assert secret in shown.text
    assert shown["Cache-Control"] == "no-store"
    assert accepts(secret, got)
    endpoint = Endpoint.objects.get().get_absolute_url()
    paths = [
        "/",
        "/webhooks/",
        endpoint,
        f"{endpoint}edit/",
        Delivery.objects.get().get_absolute_url(),
    ]
    stored = [list(each.objects.values()) for each in (Endpoint, Delivery, Entry, Mail)]
    stored += [each.get_decoded() for each in Session.objects.all()]
    everything = f"{stored}{[client.get(path).text for path in paths]}{caplog.text}{client.cookies}"
    assert "status 410" in caplog.text
    assert secret.removeprefix("whsec_") not in everything
    assert PASSWORD not in everything
