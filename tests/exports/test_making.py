"""The worker's side of a large file, when things go wrong."""

import errno
import os
import signal
import subprocess
import sys
import time

import pytest

from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.core.background import stopping
from finance_portal.core.errors import PortalError
from finance_portal.exports import downloads, making
from finance_portal.exports.makers import Made, Maker, makers
from finance_portal.exports.models import Chunk, Download
from finance_portal.users.models import User
from tests.support.actions import in_parallel
from tests.support.database import child_environment

KILLED_WHILE_STORING = """
import os, signal, django
django.setup()
from django.db.models.signals import pre_save
from finance_portal.exports import making
from finance_portal.exports.models import Chunk
def die(instance, **_):
    if instance.number == 2:
        os.kill(os.getpid(), signal.SIGKILL)
pre_save.connect(die, Chunk)
making.CHUNK_BYTES = 10
making.make_due()
"""


class Crash(BaseException):
    pass


@pytest.fixture
def ask(operator, monkeypatch):
    monkeypatch.setattr(making, "REPORT_EVERY_SECONDS", 0.01)

    def ask_for(make, user=operator):
        monkeypatch.setitem(makers, make.__name__, Maker(make.__name__, make))
        return downloads.ask(user=user, maker=makers[make.__name__], params={}, title="It")

    return ask_for


def plain(job):
    job.file.write(b"content")
    return Made("it.txt", lambda: log.record("test.made", actor=job.user))


def outcome():
    """Its content or its problem, and how often it was recorded."""
    download = Download.objects.get()
    ready = download.state == "ready"
    content = ready and b"".join(downloads.fetch(user=download.user, download=download))
    return content or download.problem, Entry.objects.filter(action="test.made").count()


def elsewhere(function):
    """On another connection."""
    return in_parallel(function)[0]


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_a_killed_worker_is_followed_by_another(operator, clock):
    params = {"name": "audit", "format": "csv", "query": {}}
    download = downloads.ask(user=operator, maker=makers["table"], params=params, title="It")
    command = [sys.executable, "-c", KILLED_WHILE_STORING]
    assert subprocess.run(command, env=child_environment()).returncode == -signal.SIGKILL
    assert Chunk.objects.count() == 2

    clock(minutes=5)
    making.make_due()

    download.refresh_from_db()
    assert (download.attempts, Chunk.objects.count()) == (2, 1)
    assert outcome()[0].decode("utf-8-sig").startswith("Number,When,Who")
    assert Entry.objects.filter(action="export.audit").count() == 1


def test_what_kills_every_worker_is_given_up(ask, clock):
    def deadly(job):
        raise Crash

    ask(deadly)
    for _ in range(3):
        with pytest.raises(Crash):
            making.make_due()
        making.make_due()  # Too soon to take it for dead.
        clock(minutes=2)
    making.make_due()

    assert "cut short 3 times" in outcome()[0]


def test_a_worker_that_was_taken_for_dead_leaves_no_trace(ask, clock, monkeypatch):
    def slow(job):
        if Download.objects.get().attempts == 1:
            clock(minutes=2)
            elsewhere(making.make_due)
            job.file.write(b"late ")
        return plain(job)

    monkeypatch.setattr(making, "REPORT_EVERY_SECONDS", 600)
    ask(slow)
    making.make_due()

    assert outcome() == (b"content", 1)


def test_progress_shows_and_others_write_while_rows_are_read(ask, make_user):
    def reading(job):
        for _ in job.counting(User.objects.iterator(chunk_size=1), total=4):
            elsewhere(lambda: log.record("test.other", actor=None))
            shown = Download.objects.filter(done=job.done, total=4)
            wait_for(lambda: elsewhere(shown.exists))  # noqa: B023
        return plain(job)

    for name in "abc":
        make_user(name)
    ask(reading)
    making.make_due()

    assert outcome() == (b"content", 1)
    assert Entry.objects.filter(action="test.other").count() == 4


@pytest.mark.parametrize("why", ["cancelled", "stopping"])
def test_work_ends_midway(ask, why):
    reached = []

    def endless(job):
        for number in job.counting(range(5), total=5):
            reached.append(number)
            stopping.set() if why == "stopping" else downloads.remove(download)
            wait_for(lambda: job.interrupted)
        return plain(job)

    download = ask(endless)
    try:
        making.make_due()
    finally:
        stopping.clear()

    assert (reached, outcome()) == ([0], ("", 0))
    left = list(downloads.current().values_list("state", "attempts"))
    assert left == ([("waiting", 0)] if why == "stopping" else [])


def test_a_failure_is_stored_though_it_left_a_read_open(ask, viewer):
    def refusing(job):
        users = User.objects.iterator(chunk_size=1)
        next(users)
        elsewhere(lambda: log.record("test.other", actor=None))
        raise PortalError("Not this one.")

    User.objects.create(username="third")
    ask(refusing)
    making.make_due()

    assert outcome() == ("Not this one.", 0)


def full_disk(job):
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def faulty(job):
    raise KeyError("secret")


def demoted(job):
    User.objects.update(role="viewer")
    return plain(job)


def overtaken(job):
    def record():
        log.record("test.made", actor=job.user)
        raise PortalError("Someone was quicker.")

    return plain(job)._replace(record=record)


def huge(job):
    job.file.truncate(1001 * 10**6)
    return plain(job)


@pytest.mark.parametrize(
    ("make", "why"),
    [
        (full_disk, "No space left on device. An admin can find the cause under request"),
        (faulty, "Something went wrong in the portal. An admin"),
        (demoted, "Your role or your accounts were narrowed"),
        (overtaken, "Someone was quicker."),
        (huge, "Your files may take 1,000 MB together, and this one alone takes 1,001 MB."),
    ],
)
def test_a_failure_says_why_and_records_nothing(ask, make, why):
    ask(make)
    making.make_due()
    downloads.sweep()

    problem, recorded = outcome()
    assert (problem[: len(why)], recorded, Chunk.objects.count()) == (why, 0, 0)


def test_nothing_is_made_for_a_user_who_was_deactivated(ask):
    ask(plain)
    User.objects.update(is_active=False)
    making.make_due()

    assert outcome() == ("The user otto is deactivated.", 0)


def test_one_user_does_not_take_every_worker(ask, viewer):
    order = []

    def first(job):
        elsewhere(making.make_due)
        return plain(job)

    def second(job):
        order.append(job.user.username)
        return plain(job)

    ask(first), ask(second), ask(second, viewer)
    making.make_due()

    assert order == ["vera", "otto"]
