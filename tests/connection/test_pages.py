import pytest

from finance_portal import sandbox as simulator
from finance_portal.connection import checkups
from finance_portal.connection.models import Checkup
from finance_portal.sandbox import Fault, Scope
from finance_portal.sync.services import refresh_due
from tests.support.actions import limit
from tests.support.fixtures import build_shop


@pytest.mark.parametrize("path", ["", "setup/", "consent/", "callback/", "check/", "setup/start/"])
def test_only_an_admin_of_every_account(shop, approver, admin, signed_in, path):
    limit(admin, shop.account)
    for user in (approver, admin):
        client = signed_in(user)
        ask = client.post if path in ("check/", "setup/start/") else client.get
        assert ask(f"/connection/{path}").status_code == 403
    assert not Checkup.objects.exists()


def test_the_page_shows_the_last_check_and_never_calls_criteo(world, sandbox, manager):
    build_shop(world)
    sandbox.applications[simulator.CLIENT_ID].scopes.remove(Scope.CAMPAIGN_READ)
    assert "Not checked yet" in manager.get("/connection/").text
    assert "Checking the connection" in manager.post("/connection/check/", follow=True).text
    assert sandbox.requests == []

    checkups.check_if_due()
    calls = len(sandbox.requests)
    checkups.check_if_due()
    page = manager.get("/connection/").text
    assert "1 check failed" in page
    assert "if this one lacks Campaign Read, create one" in page
    assert len(sandbox.requests) == calls


def test_an_empty_portal_leads_to_the_guide(manager, viewer, signed_in):
    assert 'href="/connection/setup/"' in manager.get("/").text
    assert "An admin can set it up" in signed_in(viewer).get("/").text
    assert "CRITEO_CLIENT_SECRET=" in manager.get("/connection/setup/").text


def test_the_guide_shows_a_failed_first_refresh_and_tries_again(world, sandbox, manager):
    build_shop(world)
    sandbox.faults.add("accounts", Fault.FORBIDDEN)
    refresh_due()
    assert "1 list could not be read" in manager.get("/connection/setup/").text
    manager.post("/connection/setup/start/")
    refresh_due()
    assert "3 accounts read" in manager.get("/connection/setup/").text
