"""Setups and replies that Criteo's documents show or allow."""

import pytest
from django.core.management import call_command

from balances.models import Balance
from fees.models import AccountFees
from finance_portal import sandbox as simulator
from finance_portal.accounts.models import Account
from finance_portal.connection import clients
from finance_portal.mail.models import Mail
from tests.connection.doctoring import doctor
from tests.support.actions import funds, make, refresh
from tests.support.fixtures import add_accounts_application, build_shop


def test_accounts_come_from_the_application_that_may_list_them(world, sandbox, settings):
    build_shop(world)
    sandbox.options.only_accounts_application_lists = True
    add_accounts_application(settings)

    refresh()

    assert (Account.objects.count(), Balance.objects.count()) == (3, 6)
    assert doctor()[1] == []


def test_withdrawn_consent_is_not_hidden_by_the_other_application(shop, sandbox, settings):
    add_accounts_application(settings)
    sandbox.withdraw_consent(simulator.CLIENT_ID)

    run = refresh(complete=False)

    assert "has been withdrawn" in run.problems.get(subject="Accounts").message


def test_a_deprecated_field_is_not_the_end_of_the_version(shop, sandbox, admin, manager):
    options, mails = sandbox.options, Mail.objects.filter(subject__contains="retiring")
    options.deprecated_field = True
    refresh()
    assert not mails.exists()
    assert "retiring" not in manager.get("/").text
    said = doctor()[0]
    assert "Deprecated fields: The field onBehalfCompanyName" in said
    assert "Set a newer" not in said

    options.deprecated = True
    refresh(), refresh()
    first = mails.get().body
    assert "ends on" in first
    assert "onBehalfCompanyName" not in first

    options.sunset_days = 30
    refresh(), refresh()
    notice = mails.exclude(body=first).get().body.splitlines()[0].removeprefix("Criteo says: ")
    assert notice in manager.get("/").text


def test_a_retailer_without_fees_can_say_so(shop, sandbox, settings, manager):
    sandbox.options.fees_enabled = False
    (said, failed), problem = doctor(), refresh(complete=False).problems.get().message
    assert failed == ["Fees"]
    for text in (said, problem):
        assert "This retailer has no Private Market fees." in text
        assert "CRITEO_FEES=off" in text
        assert "Accounts Read permission" not in text

    settings.CRITEO_FEES = False
    sandbox.requests.clear()
    call_command("sync")

    assert doctor()[1] == []
    assert "fee_search" not in {request.operation for request in sandbox.requests}
    assert not AccountFees.objects.filter(gone_at=None).exists()
    assert "/fees/" not in manager.get(f"/accounts/{shop.account.id}/").text


def test_a_refused_write_says_what_criteo_said(shop, sandbox, operator):
    sandbox.options.read_only_accounts = {shop.account.id}

    change = make(operator, funds(shop.balance, 5))

    assert change.state == "refused"
    assert "This type of account cannot change its balances." in change.note
    assert "others are read-only" in change.note


@pytest.mark.usefixtures("consent_application")
@pytest.mark.parametrize(("scheme", "warned"), [("http", True), ("https", False)])
def test_a_redirect_uri_must_be_https(settings, manager, scheme, warned):
    settings.PORTAL_URL = f"{scheme}://finance.example.com"
    settings.CRITEO_CONSENT_URL = "https://consent.example.com/request"  # Never called.

    assert ("Redirect URI" in doctor()[1]) == warned
    for page in ("/connection/", "/connection/setup/"):
        assert ("only an HTTPS redirect URI" in manager.get(page).text) == warned


def test_a_new_consent_forgets_the_limit_of_the_last(world, sandbox, give_consent):
    build_shop(world)
    sandbox.options.limit_headers_always = False
    give_consent()
    budget = clients.main_line().budget
    budget.follow(10)

    give_consent()
    refresh()

    assert clients.main_line().budget.limit == 30
