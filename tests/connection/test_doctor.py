import re

import pytest

from finance_portal import sandbox as simulator
from finance_portal.connection.models import Connection
from finance_portal.sandbox import Fault, Scope
from tests.connection.doctoring import doctor
from tests.runtime.installs import free_port
from tests.support.fixtures import build_shop


@pytest.fixture
def shop(world):
    return build_shop(world)


def test_all_is_well_and_nothing_is_written(shop, world):
    writes = len(world.ledger)
    said, failed = doctor()
    assert failed == []
    assert "3 accounts visible" in said
    assert re.findall(r"unchecked +(\w+) Manage: Cannot be checked without changing", said) == [
        "Balance",
        "Campaign",
        "Accounts",
    ]
    assert len(world.ledger) == writes
    assert not Connection.objects.exists()


def test_the_first_accounts_may_refuse(shop, sandbox):
    sandbox.options.forbidden_accounts = {shop.retailer.id, shop.account.id}
    assert doctor()[1] == []


@pytest.mark.parametrize("permission", ["Accounts Read", "Balance Read", "Campaign Read"])
def test_a_missing_permission_is_named(shop, sandbox, permission):
    scopes = sandbox.applications[simulator.CLIENT_ID].scopes
    scopes.remove(Scope[permission.upper().replace(" ", "_")])
    said, failed = doctor()
    assert failed == [permission]
    assert f"if this one lacks {permission}, create one that has it" in said
    assert ("set CRITEO_ACCOUNTS_CLIENT_ID" in said) == (permission == "Accounts Read")


@pytest.mark.parametrize(
    ("values", "subject", "advice"),
    [
        ({"CRITEO_CLIENT_ID": ""}, "Credentials", "Set CRITEO_CLIENT_ID"),
        ({"CRITEO_CLIENT_SECRET": "wrong"}, "Credentials", "Check CRITEO_CLIENT_ID"),
        ({"CRITEO_GRANT": "authorization_code"}, "Credentials", "choose Connect to Criteo"),
        (
            {
                "CRITEO_CLIENT_ID": simulator.CONSENT_CLIENT_ID,
                "CRITEO_CLIENT_SECRET": simulator.CONSENT_CLIENT_SECRET,
            },
            "Credentials",
            "CRITEO_GRANT may not match",
        ),
    ],
)
def test_a_wrong_setting_is_named(shop, settings, values, subject, advice):
    for name, value in values.items():
        setattr(settings, name, value)
    said, failed = doctor()
    assert failed == [subject]
    assert advice in said


def test_the_second_application_is_checked_too(shop, settings):
    settings.CRITEO_ACCOUNTS_CLIENT_ID = simulator.ACCOUNTS_CLIENT_ID
    settings.CRITEO_ACCOUNTS_CLIENT_SECRET = "wrong"
    said, failed = doctor()
    assert failed == ["Application for fees", "Fees"]
    assert "Check CRITEO_ACCOUNTS_CLIENT_ID" in said


def test_redis_down_does_not_hide_the_rest(shop, settings):
    settings.PORTAL_REDIS_SOCKET, settings.REDIS_URL = None, f"redis://127.0.0.1:{free_port()}"
    said, failed = doctor()
    assert failed == ["Redis"]
    assert "Balance Read: Granted" in said


def test_no_accounts(sandbox):
    assert doctor()[1] == ["Accounts"]


def test_a_version_that_ends_and_one_that_ended(shop, sandbox):
    sandbox.options.deprecated = True
    said, failed = doctor()
    assert (failed, "Set a newer CRITEO_API_VERSION" in said) == ([], True)
    sandbox.faults.add("me", Fault.GONE)
    assert "Check CRITEO_API_VERSION" in doctor()[0]


def test_a_refusing_account_is_not_blamed_on_a_permission(shop, sandbox):
    sandbox.options.forbidden_accounts = {shop.account.id}
    said, failed = doctor()
    assert failed == []
    assert "Granted, but 1 of 3 accounts refused" in said
    assert "This application may not use that resource." in said
    assert "Balance Read permission" not in said
    sandbox.options.forbidden_accounts.add(shop.other_account.id)
    assert doctor()[1] == ["Balance Read", "Campaign Read"]


@pytest.mark.parametrize(
    ("operation", "subject"),
    [
        ("accounts", "List of accounts"),
        ("balances", "Lists of balances"),
        ("campaigns", "Lists of campaigns"),
        ("fee_search", "List of fees"),
        ("child_accounts", "Lists of child accounts"),
        ("history", "History"),
        ("balance_campaigns", "Campaigns on a balance"),
    ],
)
def test_any_list_that_cannot_be_read_whole_fails(shop, sandbox, operation, subject):
    sandbox.faults.add(operation, Fault.APPLIED_WITH_ERRORS, times=None)
    assert doctor()[1][-1] == subject


def test_a_list_that_never_turns_its_page_fails(shop, sandbox):
    sandbox.options.max_page_size, sandbox.options.repeat_pages = 3, True
    assert doctor()[1] == ["Lists of balances"]


def test_an_overcounted_history_passes_only_if_it_adds_up(shop, sandbox, world):
    sandbox.options.overcounted = {"history"}
    assert doctor()[1] == []
    world.change_funds(shop.balance.id, 5)
    shop.balance.history.pop()
    assert doctor()[1] == ["History"]
