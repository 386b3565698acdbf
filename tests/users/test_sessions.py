import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.test.utils import CaptureQueriesContext

from finance_portal.users import tasks

from .steps import audited, code_for, enrol, is_in, sign_in, try_code

HTMX = {"HX-Request": "true"}


@pytest.fixture(autouse=True)
def _default_idle_time(configure):
    configure()


def test_an_idle_session_ends(viewer, clock):
    client = sign_in(viewer)
    clock(minutes=31)
    assert "left idle" in client.get("/balances/", follow=True).text
    assert not is_in(client)
    assert audited("sign_in.timed_out", "actor") == ["vera"]


@pytest.mark.parametrize(
    ("headers", "stays"),
    [
        ({}, True),
        (HTMX | {"HX-Trigger": "filters"}, True),
        (HTMX | {"HX-Target": "dialog"}, True),
        (HTMX | {"HX-Boosted": "true"}, True),
        (HTMX | {"HX-Target": "results"}, False),
        (HTMX, False),
    ],
)
def test_people_keep_a_session_alive_and_polling_does_not(viewer, clock, headers, stays):
    client = sign_in(viewer)
    clock(minutes=20)
    client.get("/balances/", headers=headers)
    clock(minutes=20)
    assert is_in(client) == stays


def test_a_late_poll_leads_to_the_whole_sign_in_page(viewer, clock, configure):
    configure(PORTAL_IDLE_MINUTES="5")
    client = sign_in(viewer)
    clock(minutes=6)
    assert client.get("/balances/", headers=HTMX)["HX-Redirect"].startswith("/auth/login/")


def test_activity_is_written_once_a_minute(viewer, clock):
    client = sign_in(viewer)
    clock(minutes=2)
    with CaptureQueriesContext(connection) as queries:
        for _ in range(4):
            client.get("/you/")
    assert sum(query["sql"].startswith("UPDATE") for query in queries) == 1


@pytest.mark.parametrize("fields", [None, ["is_active"]])
def test_reactivation_revives_no_session(viewer, fields):
    watched, untouched = sign_in(viewer), sign_in(viewer)
    viewer.is_active = False
    viewer.save(update_fields=fields)
    assert not is_in(watched)
    viewer.refresh_from_db()
    viewer.is_active = True
    viewer.save(update_fields=fields)
    assert (is_in(watched), is_in(untouched), is_in(sign_in(viewer))) == (False, False, True)


def test_deactivation_stops_a_half_finished_sign_in(viewer):
    secret, _ = enrol(sign_in(viewer))
    client = sign_in(viewer)
    viewer.refresh_from_db()
    for viewer.is_active in (False, True):
        viewer.save()
    assert not is_in(try_code(client, code_for(secret)).client)


def test_expired_sessions_are_cleared(viewer, clock):
    sign_in(viewer)
    clock(days=15)
    client = sign_in(viewer)
    tasks.clear_sessions()
    assert Session.objects.get().pk == client.session.session_key
