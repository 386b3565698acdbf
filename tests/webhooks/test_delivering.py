import socket
import threading
from datetime import timedelta

import pytest
from django.utils import timezone

from finance_portal.core import crypto
from finance_portal.mail.models import Mail
from finance_portal.webhooks import delivering, outcomes, services
from finance_portal.webhooks.delivering import deliver_due
from finance_portal.webhooks.models import MOST_ENDPOINTS, Delivery, Endpoint
from tests.support.actions import in_parallel
from tests.webhooks.receiver import happen, receiving, subscribe


def names(receiver):
    return [got.json["data"]["name"] for got in receiver.got]


def mails():
    return list(Mail.objects.order_by("pk").values_list("subject", flat=True))


def fail_until_given_up(clock):
    """Returns how long that took."""
    began = timezone.now()
    while due_at := Delivery.objects.latest("pk").due_at:
        clock(seconds=(due_at - timezone.now()).total_seconds() + 1)
        deliver_due()
    return timezone.now() - began


def send_again(admin, endpoint):
    return services.send_again(actor=admin, endpoint=endpoint, deliveries=Delivery.objects.all())


def test_two_workers_deliver_each_event_once_and_in_order(endpoint, receiver):
    subjects = [str(number) for number in range(delivering.MOST_IN_A_TURN + 5)]
    happen(*subjects)

    assert in_parallel(deliver_due, deliver_due) == [None, None]

    assert names(receiver) == subjects
    assert not Delivery.objects.filter(sent_at=None).exists()


def test_it_is_tried_for_a_day_and_can_then_be_sent_again(endpoint, receiver, clock, admin):
    receiver.says(500)
    happen()

    assert timedelta(hours=24) < fail_until_given_up(clock) < timedelta(hours=27)
    assert len(receiver.got) == len(Delivery.objects.get().history) == 15
    assert mails() == [
        f"The webhook “Ledger” {news}" for news in ("is failing", "has missed events")
    ]

    receiver.says(200)
    assert send_again(admin, endpoint) == 1
    deliver_due()
    assert len({(got.id, got.body) for got in receiver.got}) == 1
    assert [each["status"] for each in Delivery.objects.get().history] == [500] * 15 + [200]
    assert Endpoint.objects.get().status[0] == "Working"


def test_the_portals_own_outage_uses_up_neither_the_day_nor_the_week(endpoint, receiver, clock):
    receiver.says(500)
    happen()
    deliver_due()
    clock(days=40)
    outcomes.forget_old()
    deliver_due()

    assert fail_until_given_up(clock) > timedelta(hours=24)
    assert not Endpoint.objects.get().paused_because


def test_a_week_of_failures_pauses_it(endpoint, receiver, clock):
    receiver.says(500)
    Endpoint.objects.update(failing_for=timedelta(days=6, hours=23), tried_at=timezone.now())
    clock(hours=2)
    happen()
    deliver_due()

    assert "7 days" in Endpoint.objects.get().paused_because
    assert mails() == ["The webhook “Ledger” is paused"]


def test_an_event_that_it_chokes_on_holds_up_no_other(endpoint, receiver):
    receiver.answer = lambda handler, got: handler.reply(400 if b"Bad" in got.body else 200)
    happen("Bad", "Good")
    deliver_due()

    assert Delivery.objects.get(sent_at__isnull=False).subject == "Good"


def test_retry_after_rests_the_whole_endpoint(endpoint, receiver, clock):
    receiver.says(429, Retry_After="1800")
    happen("First", "Second")
    deliver_due()
    receiver.says(200)
    clock(minutes=20)
    deliver_due()
    assert names(receiver) == ["First"]

    clock(minutes=11)
    deliver_due()
    assert sorted(names(receiver)) == ["First", "First", "Second"]


def test_gone_pauses_it_and_resuming_loses_nothing(endpoint, receiver, clock, admin):
    receiver.says(410)
    happen("First", "Second")
    deliver_due()
    happen("Third")
    clock(days=2)
    deliver_due()
    assert names(receiver) == ["First"]

    receiver.says(200)
    services.resume(actor=admin, endpoint=endpoint)
    deliver_due()
    assert names(receiver) == ["First", "First", "Second", "Third"]


def test_a_test_goes_ahead_of_the_backlog_of_a_resting_endpoint(endpoint, receiver, admin):
    receiver.says(503, Retry_After="3600")
    happen("First", "Second")
    deliver_due()
    services.send_test(actor=admin, endpoint=endpoint)
    deliver_due()

    assert [got.json["type"] for got in receiver.got] == ["month.closed", "webhook.test"]


def test_a_worker_that_died_with_a_claim_only_delays_it(endpoint, receiver, clock):
    happen()
    assert len(delivering.claim()) == 1
    assert delivering.claim() == []

    clock(seconds=delivering.LEASE.total_seconds() + 1)
    deliver_due()
    assert len(receiver.got) == 1


def test_silent_endpoints_delay_no_other_and_no_writer(admin, receiver):
    """The silent ones answer only once an event that came after theirs has reached the other."""
    all_waiting = threading.Barrier(MOST_ENDPOINTS, timeout=60)
    with receiving() as silent:

        def answer(handler, got):
            if b"Early" in got.body:
                all_waiting.wait()
            handler.reply(200 if receiver.called.wait(60) else 500)

        def meanwhile():
            all_waiting.wait()
            subscribe(admin, receiver)
            happen("Late")

        silent.answer = answer
        for number in range(MOST_ENDPOINTS - 1):
            subscribe(admin, silent, name=str(number))
        happen("Early")
        assert in_parallel(lambda: deliver_due(timeout=120), meanwhile) == [None, None]

    assert names(receiver) == ["Late"]
    assert set(Delivery.objects.values_list("attempts", "error")) == {(1, "")}


def test_a_closed_port_is_a_failure(admin, receiver):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        receiver.url = f"http://127.0.0.1:{ours.getsockname()[1]}/"
        subscribe(admin, receiver)
        happen()
        deliver_due()

    assert Delivery.objects.get().error == "It could not be reached."


def test_the_address_is_checked_again_before_posting(endpoint, receiver):
    Endpoint.objects.update(encrypted_url=crypto.encrypt(f"{receiver.url} x"))
    happen()
    deliver_due()

    assert receiver.got == []
    assert "whole address" in Delivery.objects.get().error


@pytest.mark.parametrize("act", ["send again", "remove", "pause"])
def test_what_an_admin_does_during_a_post_stands(endpoint, receiver, admin, act):
    done = threading.Event()
    receiver.answer = lambda handler, got: done.wait(60) and handler.reply(200)

    def meanwhile():
        receiver.called.wait(60)
        if act == "send again":
            send_again(admin, endpoint)
        else:
            getattr(services, act)(actor=admin, endpoint=endpoint)
        done.set()

    happen()
    assert in_parallel(lambda: deliver_due(timeout=120), meanwhile) == [None, None]

    statuses = [each.status[0] for each in Endpoint.objects.all()]
    expected = {"send again": (2, ["Working"]), "remove": (1, []), "pause": (1, ["Paused"])}
    assert (len(receiver.got), statuses) == expected[act]


def test_events_are_forgotten_after_thirty_days_unless_they_are_due(endpoint, clock, admin):
    happen("Delivered")
    deliver_due()
    happen("Given up")
    Delivery.objects.filter(sent_at=None).update(due_at=None)
    Endpoint.objects.update(missed_events=True)
    happen("Due")
    clock(days=29)
    happen("Recent")
    outcomes.forget_old()
    assert (Delivery.objects.count(), Endpoint.objects.get().missed_events) == (4, True)

    clock(days=2)
    outcomes.forget_old()
    assert {each.subject for each in Delivery.objects.all()} == {"Due", "Recent"}
    assert not Endpoint.objects.get().missed_events
    services.pause(actor=admin, endpoint=endpoint)
    outcomes.forget_old()
    assert Delivery.objects.get().subject == "Recent"
