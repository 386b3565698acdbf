"""The sandbox voids each refresh token on use, so one lost or shared token fails these."""

import os
import time
from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.utils import timezone

from finance_portal.connection import clients
from finance_portal.connection.models import Consent
from finance_portal.core.crypto import decrypt
from finance_portal.criteo.errors import NotAuthenticated, Unreachable
from finance_portal.criteo.tokens import GrantRefused, request_grant
from finance_portal.runtime.recovery.backup import back_up
from finance_portal.sandbox import Fault
from tests.runtime.installs import Install, connected, free_port
from tests.support.actions import in_parallel


@pytest.fixture(autouse=True)
def _rotating_and_without_redis(sandbox, give_consent, settings):
    sandbox.options.rotate_refresh_tokens = True
    give_consent()
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}"


def new_process():
    """Tokens that share nothing with any other but the database."""
    clients.line_for.cache_clear()
    return clients.main_line().tokens


def stored():
    return decrypt(Consent.objects.get().refresh_token)


def test_processes_renew_in_turn(sandbox):
    sandbox.faults.hook("token", lambda: time.sleep(0.05), times=None)
    tokens = in_parallel(*(new_process().get for _ in range(6)))
    assert [type(each) for each in tokens] == [str] * 6
    assert new_process().get()


def test_without_turns_they_void_each_others_token():
    form, credentials = {"refresh_token": stored()}, clients.main_credentials()

    def renew():
        return request_grant(clients.http_client(), credentials, "refresh_token", form)

    assert GrantRefused in map(type, in_parallel(renew, renew))


def test_the_successor_outlasts_a_database_outage(sandbox):
    outage, tokens, first = [], new_process(), stored()
    sandbox.faults.hook("token", lambda: outage.append(True), when="after")

    def failing(execute, *query):
        if outage:
            raise OperationalError("The server closed the connection.")
        return execute(*query)

    with connection.execute_wrapper(failing), pytest.raises(Unreachable, match="could not store"):
        tokens.get()
    assert stored() == first
    assert tokens.get()
    assert new_process().get()


def test_a_dead_process_holds_the_token_only_for_its_lease():
    Consent.objects.update(renewing_until=timezone.now() + timedelta(seconds=0.3))
    lease_end = Consent.objects.get().renewing_until
    assert new_process().get()
    assert timezone.now() > lease_end


def test_an_outage_or_a_wrong_secret_is_no_lapse(sandbox, settings):
    sandbox.faults.add("token", Fault.ERROR_500)
    with pytest.raises(Unreachable):
        new_process().get()
    secret, settings.CRITEO_CLIENT_SECRET = settings.CRITEO_CLIENT_SECRET, "wrong"
    with pytest.raises(NotAuthenticated, match="credentials"):
        new_process().get()
    assert not Consent.objects.get().lapsed
    settings.CRITEO_CLIENT_SECRET = secret
    assert new_process().get()


def test_a_wrong_encryption_key_is_a_lapse_that_the_right_one_heals(settings):
    key, settings.PORTAL_ENCRYPTION_KEY = settings.PORTAL_ENCRYPTION_KEY, "another"
    with pytest.raises(NotAuthenticated, match="Connect to Criteo"):
        new_process().get()
    assert Consent.objects.get().lapsed
    settings.PORTAL_ENCRYPTION_KEY = key
    new_process().get()
    assert not Consent.objects.get().lapsed


@pytest.mark.skipif(bool(os.environ.get("TEST_DATABASE_URL")), reason="It restores SQLite.")
def test_a_restore_keeps_the_newer_token(tmp_path, settings, world):
    world.add_account(name="Alder Foods")
    file = back_up(to=tmp_path)
    portal = Install(tmp_path / "portal", CRITEO_GRANT=settings.CRITEO_GRANT, **connected(settings))
    portal.run("restore", file)
    portal.run("doctor")
    portal.run("restore", file)
    assert "Signed in as" in portal.run("doctor")
