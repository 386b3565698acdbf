"""Each contact gets their own advertiser's statement, as it was reviewed, and once."""

import hashlib

import pytest

from balances.billing.models import Edition, Letterhead
from balances.billing.pdfs import mailing, preparing, selectors
from balances.billing.pdfs.press import Press
from balances.billing.pdfs.standing import Status
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.mail.models import Enclosure, Mail
from finance_portal.mail.services import deliver_due
from tests.billing.papers import (  # noqa: F401
    may,
    own_fonts_only,
    prepare,
    report_may,
    send,
    set_contacts,
    text_of,
)
from tests.billing.releasing import JUNE, MAY, billing, release, report  # noqa: F401
from tests.support.actions import in_parallel
from tests.support.mail_server import HANG_UP, mail_server

pytestmark = pytest.mark.usefixtures("billing", "may")


def statuses(user):
    return {each.name: each.status for each in selectors.advertisers(MAY, user, {})}


def delivered(outbox):
    deliver_due()
    return sorted(mail.to[0] for mail in outbox)


def test_each_gets_the_very_file_of_the_review_and_nothing_of_another(approver, mailoutbox):
    prepare(approver, MAY)
    letters = mailing.review(MAY, approver, corrected=False).letters
    files = {to: bytes(each.edition.file.content) for each in letters for to in each.to}

    assert send(approver, MAY) == 3

    assert delivered(mailoutbox) == ["a1@example.com", "a2@example.com", "b@example.com"]
    for mail in mailoutbox:
        ((_, content, _),) = mail.attachments
        whole = f"{mail.subject} {mail.body} {text_of(content)}"
        found = [word for word in ("Alder", "$111.00", "Birch", "$222.00") if word in whole]
        assert found == (
            ["Birch", "$222.00"] if mail.to == ["b@example.com"] else ["Alder", "$111.00"]
        )
        assert content == files[mail.to[0]]
    entry = Entry.objects.get(action="statement.mailed", account_id="2")
    assert entry.after["SHA-256"] == hashlib.sha256(files["b@example.com"]).hexdigest()
    assert set(statuses(approver).values()) == {Status.SENT}


def test_two_clicks_and_two_workers_send_once(approver, mailoutbox):
    preparing.ask(actor=approver, month=MAY)
    in_parallel(preparing.prepare_due, preparing.prepare_due)
    seal, refusals = mailing.review(MAY, approver, corrected=False).seal, []

    def click():
        try:
            mailing.send(actor=approver, month=MAY, seal=seal)
        except mailing.ChangedSinceReview as error:
            refusals.append(error)

    in_parallel(click, click)
    in_parallel(deliver_due, deliver_due)
    prepare(approver, MAY)

    assert (len(refusals), len(delivered(mailoutbox)), Enclosure.objects.count()) == (1, 3, 2)
    assert mailing.review(MAY, approver, corrected=False).letters == []
    assert mailing.review(MAY, approver, corrected=True).letters == []


@pytest.mark.any_stores
@pytest.mark.parametrize("change", ["contact", "report", "letterhead"])
def test_a_change_since_the_review_stops_it(approver, change):
    prepare(approver, MAY)
    seal = mailing.review(MAY, approver, corrected=False).seal
    {
        "contact": lambda: set_contacts(approver, "2", "other@example.com"),
        "report": lambda: report_may(birch="5"),
        "letterhead": lambda: Letterhead.objects.update(name="Quay"),
    }[change]()

    with pytest.raises(mailing.ChangedSinceReview):
        mailing.send(actor=approver, month=MAY, seal=seal)

    assert not Mail.objects.exclude(enclosure=None).exists()


def test_one_held_back_and_a_new_contact_get_it_later(approver, mailoutbox):
    prepare(approver, MAY)
    send(approver, MAY, held_back=["1"])
    assert delivered(mailoutbox) == ["b@example.com"]
    set_contacts(approver, "2", "b@example.com", "b2@example.com")

    assert send(approver, MAY) == 3

    assert len(delivered(mailoutbox)) == 4
    assert len({mail.attachments[0][1] for mail in mailoutbox if mail.to[0][0] == "b"}) == 1


@pytest.mark.parametrize(("birch", "credit"), [("200", "$200.00"), (None, "$0.00")])
def test_a_correction_is_sent_only_on_purpose_and_the_first_is_kept(
    approver, mailoutbox, birch, credit
):
    prepare(approver, MAY)
    send(approver, MAY)
    deliver_due()
    first = next(mail for mail in mailoutbox if mail.to == ["b@example.com"]).attachments[0][1]
    report_may(birch=birch)
    release(approver, MAY)

    prepare(approver, MAY)

    assert statuses(approver) == {"Alder": Status.SENT, "Birch": Status.CHANGED}
    assert mailing.review(MAY, approver, corrected=False).letters == []
    with pytest.raises(PortalError, match="Say why"):
        send(approver, MAY, corrected=True)
    assert send(approver, MAY, corrected=True, reason="Restated") == 1
    deliver_due()
    text = text_of(mailoutbox[-1].attachments[0][1])
    assert mailoutbox[-1].subject == "Corrected statement for May 2026: Birch"
    assert "This replaces the statement for May 2026 that was" in text
    assert f"To be invoiced {credit}" in text
    assert bytes(Edition.objects.get(account_id="2", version=1).file.content) == first


def test_what_has_not_left_is_stopped_by_a_correction_or_a_removal(approver, mailoutbox):
    prepare(approver, MAY)
    send(approver, MAY)
    set_contacts(approver, "1", "a1@example.com")
    report_may(birch="200")
    prepare(approver, MAY)
    send(approver, MAY, corrected=True, reason="Restated")

    assert delivered(mailoutbox) == ["a1@example.com", "b@example.com"]
    assert mailoutbox[-1].subject.startswith("Corrected")
    dropped = Entry.objects.filter(action="statement.mail_dropped").order_by("number")
    assert [each.after["To"] for each in dropped] == ["a2@example.com", "b@example.com"]


@pytest.mark.any_stores
def test_one_that_cannot_be_made_holds_up_no_other(approver):
    report_may(birch_campaign="東")
    prepare(approver, MAY)
    assert statuses(approver) == {"Alder": Status.READY, "Birch": Status.PROBLEM}
    assert "No font has 東 (U+6771)" in Edition.objects.get(account_id="2").problem

    Letterhead.objects.update(spell_out=True)
    prepare(approver, MAY)

    assert set(statuses(approver).values()) == {Status.READY}


@pytest.mark.any_stores
def test_preparing_goes_on_after_a_crash(approver, monkeypatch):
    def die(self, paper):
        raise SystemExit

    with monkeypatch.context() as patch:
        patch.setattr(Press, "pdf", die)
        with pytest.raises(SystemExit):
            prepare(approver, MAY)
    assert selectors.progress(MAY, approver) == ("Preparing", 0, 2)

    preparing.prepare_due()

    assert set(statuses(approver).values()) == {Status.READY}


def test_a_failure_and_a_doubt_each_have_an_exit(approver, settings):
    prepare(approver, MAY)
    send(approver, MAY)
    with mail_server(settings) as server:
        server.next = {"RCPT": "550 Mailbox full", ".": HANG_UP}
        deliver_due()
        (failed, _), (doubted, _) = selectors.troubled_in(MAY, approver)
        assert (failed.state, doubted.state) == ("failed", "unconfirmed")

        clicks = [mailing.send_again(actor=approver, month=MAY, mail_ids=[failed.pk]) for _ in "12"]
        mailing.leave(actor=approver, month=MAY, mail_ids=[doubted.pk])
        deliver_due()

    assert clicks == [1, 0]
    assert len({each["To"] for each in server.received}) == len(server.received) == 3
    assert selectors.troubled_in(MAY, approver) == []
    assert Entry.objects.get(action="statement.mailed_again").note.endswith("550 Mailbox full")


@pytest.mark.any_stores
def test_a_doubted_mail_is_not_sent_again_to_a_former_contact(approver, settings):
    prepare(approver, MAY)
    send(approver, MAY, held_back=["1"])
    with mail_server(settings) as server:
        server.next["."] = HANG_UP
        deliver_due()
    set_contacts(approver, "2")
    ((doubted, _),) = selectors.troubled_in(MAY, approver)

    with pytest.raises(PortalError, match="no longer a billing contact"):
        mailing.send_again(actor=approver, month=MAY, mail_ids=[doubted.pk])


@pytest.mark.any_stores
def test_what_keeps_them_from_being_mailed_is_said(approver, operator, settings):
    report(JUNE, "1")
    with pytest.raises(PortalError, match="Until June 2026 is released"):
        prepare(approver, JUNE)
    with pytest.raises(NotAllowed):
        prepare(operator, MAY)
    settings.PORTAL_SENDS_MAIL = False
    with pytest.raises(PortalError, match="no mail server"):
        prepare(approver, MAY)
    Letterhead.objects.all().delete()
    with pytest.raises(PortalError, match="name on the letterhead"):
        prepare(approver, MAY)
