import pytest

from finance_portal.celery import app
from finance_portal.runtime import heartbeats, tasks
from finance_portal.runtime.heartbeats import Process
from tests.runtime.installs import free_port

pytestmark = pytest.mark.usefixtures("no_heartbeats")
STOPPED = "Background work has stopped"


@pytest.fixture
def page(viewer, signed_in):
    client = signed_in(viewer)
    return lambda: client.get("/").text


def test_each_silence_is_named_until_it_ends(page, clock):
    for process in Process:
        heartbeats.beat(process)
    clock(seconds=30)
    assert STOPPED not in page()
    clock(seconds=31)
    assert "The scheduler has been silent" in page()
    app.send_task(tasks.heartbeat.name)
    assert "The worker has been silent" in page()
    tasks.heartbeat()
    assert STOPPED not in page()


def test_a_scheduler_that_never_started(page, clock, monkeypatch):
    monkeypatch.setattr(heartbeats, "_listener", heartbeats._Listener())
    heartbeats.start_listening()
    assert STOPPED not in page()
    clock(seconds=61)
    assert "The scheduler has been silent" in page()


def test_redis_down(page, settings):
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}"
    assert "(Redis) does not answer" in page()
