"""A large upload is confirmed by a worker, whole or not at all."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest

from finance_portal.audit import chain
from finance_portal.audit.models import Entry
from finance_portal.changes.models import Batch, Change
from finance_portal.mail.models import Mail
from finance_portal.runtime.recovery.aftermath import make_safe
from finance_portal.uploads import checking, confirmations, errors, services
from finance_portal.uploads.models import Confirmation, SentRow, Upload
from tests.support.actions import our_writes, work
from tests.support.database import child_environment
from tests.support.meanwhile import meanwhile
from tests.support.rules import rule
from tests.uploads.files import FUNDS_HEADER, confirm, upload

POLL = {"HX-Request": "true", "HX-Target": "results"}


@pytest.fixture
def rows(shop, monkeypatch):
    monkeypatch.setattr(confirmations, "MOST_ROWS_IN_A_REQUEST", 1)
    return [FUNDS_HEADER, (shop.balance.id, "10"), (shop.second.id, "20")]


@pytest.fixture
def clerk(operator, signed_in):
    return signed_in(operator)


@pytest.fixture
def asked(operator, clerk, rows):
    found = upload(operator, *rows)
    press_send(clerk, found)
    return found


def press_send(clerk, found):
    seal = Upload.objects.get(pk=found.pk).report.seal
    return clerk.post(f"{found.get_absolute_url()}confirm/", {"seal": seal}, follow=True)


def page(clerk, found):
    return clerk.get(found.get_absolute_url(), follow=True).text


def recorded():
    trail = Entry.objects.filter(action__in=["change.requested", "upload.confirmed"])
    return [each.count() for each in (Batch.objects, Change.objects, SentRow.objects, trail)]


NOTHING, ALL = [0, 0, 0, 0], [1, 2, 2, 3]


def test_it_shows_progress_and_then_its_request(world, clerk, asked):
    progress = f"{asked.get_absolute_url()}progress/"
    assert "Step 1 of 3" in press_send(clerk, asked).text
    assert "Step 1 of 3" in page(clerk, asked)
    assert "Being recorded" in clerk.get("/uploads/").text
    assert recorded() == NOTHING

    confirmations.record_due()
    work()

    assert (
        clerk.get(progress, headers=POLL)["HX-Redirect"] == Batch.objects.get().get_absolute_url()
    )
    assert press_send(clerk, asked).redirect_chain[-1][0] == Batch.objects.get().get_absolute_url()
    assert (recorded(), len(our_writes(world)), Confirmation.objects.count()) == (ALL, 2, 0)
    assert Entry.objects.filter(action="upload.submitted").count() == 1
    assert Entry.objects.get(action="upload.confirmed").source == "127.0.0.1"


def test_a_refusal_is_there_when_the_user_comes_back(clerk, asked):
    rule(5)

    confirmations.record_due()

    assert recorded() == NOTHING
    assert "Something changed since the preview" in page(clerk, asked)
    assert "“q1.csv” was stopped" in clerk.get("/").text
    assert "needs another look" in Mail.objects.get().body
    press_send(clerk, asked)
    confirmations.record_due()
    assert recorded() == ALL
    assert "was stopped" not in clerk.get("/").text


def test_a_refusal_can_be_dismissed(clerk, asked, clock):
    Confirmation.objects.update(seal="another")
    confirmations.record_due()

    assert "was stopped" not in clerk.post(f"{asked.get_absolute_url()}withdraw/", follow=True).text
    assert not Confirmation.objects.exists()


def test_taking_it_back_counts_until_the_commit(clerk, asked):
    withdraw = f"{asked.get_absolute_url()}withdraw/"
    with meanwhile(lambda: clerk.post(withdraw, follow=True).text) as pages:
        confirmations.record_due()
    assert "You took it back" in pages[0]
    assert recorded() == NOTHING

    press_send(clerk, asked)
    confirmations.record_due()

    assert "already recorded" in clerk.post(withdraw, follow=True).text


def test_rights_are_those_of_the_moment_of_recording(operator, asked):
    operator.role = "viewer"
    operator.save()

    confirmations.record_due()

    assert "needs the operator role" in Confirmation.objects.get().refusal
    assert "needs the operator role" in Entry.objects.get(action="upload.refused").note


def test_one_that_waited_for_days_is_not_sent_unasked(asked, clock):
    clock(days=8)
    services.discard_old()

    confirmations.record_due()

    assert "more than a day" in Confirmation.objects.get().refusal
    services.discard_old()
    assert Entry.objects.get(action="upload.discarded").subject == "1 unsent upload"


def test_one_in_a_restored_backup_is_not_recorded_again(asked):
    make_safe(taken_at=None)

    confirmations.record_due()

    assert recorded() == NOTHING
    assert "restored from a backup" in Confirmation.objects.get().refusal


def test_an_error_of_the_portal_ends_it(asked, monkeypatch):
    monkeypatch.setattr(checking, "check", lambda **_: 1 / 0)

    confirmations.record_due()

    assert "Something went wrong" in Confirmation.objects.get().refusal


def test_one_that_kills_every_worker_is_given_up(asked):
    Confirmation.objects.update(attempts=confirmations.MOST_ATTEMPTS)

    confirmations.record_due()

    assert "cut short" in Confirmation.objects.get().refusal


def test_a_slow_worker_that_was_taken_over_adds_nothing(asked, clock):
    with meanwhile(lambda: (clock(minutes=2), confirmations.record_due())):
        confirmations.record_due()

    assert recorded() == ALL
    assert not Entry.objects.filter(action="upload.refused").exists()


def test_a_second_confirmation_meanwhile_makes_one_batch(operator, rows):
    found = upload(operator, *rows)

    with meanwhile(lambda: confirm(Upload.objects.get())) as rivals:
        assert confirm(found) == rivals[0]

    assert recorded() == ALL


def test_the_same_rows_sent_meanwhile_are_held_back(operator, approver, rows):
    ours, theirs = (upload(user, *rows) for user in (operator, approver))

    with meanwhile(lambda: confirm(theirs)), pytest.raises(errors.PreviewOutdated):
        confirm(ours)

    assert recorded() == ALL
    assert Upload.objects.get(pk=ours.pk).report.repeated == 2


@pytest.mark.parametrize(
    ("moment", "left"),
    [("1", NOTHING), ("2", NOTHING), ("4", NOTHING), ("committed", ALL)],
    ids=["after the changes", "after their entries", "before the commit", "after the commit"],
)
def test_a_killed_worker(world, asked, clock, tmp_path, moment, left):
    worker = subprocess.run(
        [sys.executable, "-P", Path(__file__).with_name("dying.py"), moment],
        env=child_environment(),
        cwd=tmp_path,
        check=False,
    )
    assert (worker.returncode, recorded()) == (-signal.SIGKILL, left)

    clock(minutes=2)
    confirmations.record_due()
    work()

    assert (recorded(), len(our_writes(world)), Confirmation.objects.count()) == (ALL, 2, 0)
    chain.verify()
