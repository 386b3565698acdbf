import pytest
from django.core.mail import EmailMessage

from finance_portal.mail import enclosures
from finance_portal.mail.models import Mail, State
from finance_portal.mail.services import deliver_due, post
from tests.support.mail_server import HANG_UP, mail_server
from tests.support.outages import unused_port

CONTENT = bytes(range(256))


@pytest.fixture
def server(settings):
    with mail_server(settings) as started:
        yield started


@pytest.fixture
def mail(db):
    kept = enclosures.keep(name="Été.pdf", content_type="application/pdf", content=CONTENT)
    made = Mail(
        to="ap@example.com",
        subject="Spring\r\nBcc: x@example.com",
        body="Hello",
        sender_name='Bäcker, "Söhne"\n<x@example.com>',
        enclosure=kept,
    )
    enclosures.post([made])
    return made


def state_after_delivery(mail):
    deliver_due()
    mail.refresh_from_db()
    assert enclosures.in_trouble().exists() == (mail.state in (State.FAILED, State.UNCONFIRMED))
    return mail.state


def test_it_arrives_whole_and_is_kept_for_good(mail, server, clock):
    assert state_after_delivery(mail) == State.SENT
    clock(days=400)
    assert state_after_delivery(mail) == State.SENT

    (message,) = server.received
    (attached,) = message.iter_attachments()
    (sender,) = message["From"].addresses
    assert (attached.get_filename(), attached.get_content()) == ("Été.pdf", CONTENT)
    assert (message["Subject"], message["Bcc"]) == ("Spring Bcc: x@example.com", None)
    assert sender.addr_spec == "portal@localhost"


@pytest.mark.parametrize("verb", ["MAIL", "RCPT", "."])
def test_what_the_server_puts_off_is_tried_again(mail, server, clock, verb):
    server.next[verb] = "451 Greylisted"
    assert state_after_delivery(mail) == State.WAITING
    clock(minutes=2)

    assert state_after_delivery(mail) == State.SENT
    assert len(server.received) == 1


def test_a_server_that_is_down_is_tried_again(mail, server, settings, clock):
    port, settings.EMAIL_PORT = settings.EMAIL_PORT, unused_port()
    assert state_after_delivery(mail) == State.WAITING
    settings.EMAIL_PORT = port
    clock(minutes=2)

    assert state_after_delivery(mail) == State.SENT


def test_a_refusal_stops_with_the_servers_words(mail, server):
    server.next["RCPT"] = "550 No such user"

    assert state_after_delivery(mail) == State.FAILED
    assert mail.error == "The mail server refused it: 550 No such user"


def test_a_lost_answer_waits_for_a_person(mail, server, clock):
    server.next["."] = HANG_UP
    assert state_after_delivery(mail) == State.UNCONFIRMED
    clock(days=1)
    enclosures.withdraw(Mail.objects.all())
    assert state_after_delivery(mail) == State.UNCONFIRMED
    assert len(server.received) == 1

    enclosures.post_again(Mail.objects.all())
    assert state_after_delivery(mail) == State.SENT
    assert len({message["Message-ID"] for message in server.received}) == 1


def test_a_hang_up_after_the_answer_changes_nothing(mail, server):
    server.next["QUIT"] = HANG_UP

    assert state_after_delivery(mail) == State.SENT


def test_a_crash_after_sending_does_not_send_again(mail, mailoutbox, monkeypatch, clock):
    def die(self):
        raise SystemExit

    with monkeypatch.context() as patch, pytest.raises(SystemExit):  # noqa: PT012
        patch.setattr(Mail, "mark_sent", die)
        deliver_due()
    assert state_after_delivery(mail) == State.WAITING
    clock(minutes=6)

    assert state_after_delivery(mail) == State.UNCONFIRMED
    assert len(mailoutbox) == 1


def test_a_worker_that_stalled_after_its_claim_does_not_send_too(mail, mailoutbox, clock):
    stalled = Mail.objects.get()
    assert stalled.claim()
    clock(minutes=2)
    deliver_due()
    enclosures.deliver(stalled, stalled.enclosure)

    assert len(mailoutbox) == 1


def test_a_second_worker_leaves_alone_a_slow_send(mail, mailoutbox, monkeypatch, clock):
    send = EmailMessage.send

    def slowly(message):
        monkeypatch.undo()
        clock(minutes=3)
        deliver_due()
        return send(message)

    monkeypatch.setattr(EmailMessage, "send", slowly)
    deliver_due()

    assert len(mailoutbox) == 1


def test_without_a_mail_server_it_is_not_called_sent(mail, settings):
    settings.EMAIL_BACKEND = "finance_portal.runtime.unsent_mail.Backend"

    assert state_after_delivery(mail) == State.FAILED


def test_other_mail_goes_first(mail, operator, mailoutbox):
    post(to=[operator], subject="Approve", body="")
    deliver_due()

    assert [each.to for each in mailoutbox] == [[operator.email], [mail.to]]
