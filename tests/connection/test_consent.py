import pytest

from finance_portal.audit.models import Entry
from finance_portal.changes.models import State
from finance_portal.connection import checkups, clients
from finance_portal.connection.clients import Caller, connect
from finance_portal.connection.models import Connection, Consent
from finance_portal.core.crypto import decrypt
from finance_portal.mail.models import Mail
from finance_portal.sync.services import refresh_due
from tests.support.actions import funds, make, our_writes, refresh, state_of, work
from tests.support.fixtures import build_shop

CALLBACK = "/connection/callback/"
LAPSED = "consent has lapsed"


def test_from_no_consent_to_moving_money(world, sandbox, give_consent, operator):
    shop = build_shop(world)
    refresh_due()
    assert sandbox.token_requests == 0

    assert "is connected to Criteo" in give_consent().text
    refresh()
    assert make(operator, funds(shop.balance, 5)).state == State.APPLIED

    stored = Consent.objects.get().refresh_token
    assert decrypt(stored) not in stored + str(list(Entry.objects.values()))
    assert Entry.objects.get(action="consent.given").actor == "adam"


@pytest.mark.parametrize("state", ["", "another", "é"])
def test_an_answer_with_the_wrong_state_is_not_redeemed(answer, manager, sandbox, state):
    page = manager.get(CALLBACK, answer() | {"state": state}, follow=True)
    assert "does not belong to a connection that you began" in page.text
    assert sandbox.token_requests == 0
    assert Entry.objects.get(action="consent.given").outcome == "refused"


def test_an_answer_counts_once_in_its_own_session_and_hour(
    answer, manager, admin, signed_in, sandbox, clock
):
    query = answer()
    signed_in(admin).get(CALLBACK, query)
    signed_in(admin).get(CALLBACK, {"code": query["code"]})
    assert sandbox.token_requests == 0
    manager.get(CALLBACK, query)
    manager.get(CALLBACK, query)
    assert sandbox.token_requests == 1
    query = answer()
    clock(minutes=61)
    manager.get(CALLBACK, query)
    assert sandbox.token_requests == 1


def test_a_denial_or_a_bad_code_keeps_the_earlier_consent(give_consent, answer, manager):
    give_consent()
    before = Consent.objects.values().get()
    assert "Consent was not given" in manager.get(CALLBACK, answer("deny"), follow=True).text
    page = manager.get(CALLBACK, answer() | {"code": "spent"}, follow=True)
    assert "did not accept the proof of consent" in page.text
    assert Consent.objects.values().get() == before


def test_the_sandbox_cannot_consent_for_a_live_database(give_consent):
    Connection.objects.create(source="criteo")
    assert "This database mirrors Criteo" in give_consent().text
    assert not Consent.objects.exists()


def test_a_lapse_prompts_once_and_the_change_waits_for_new_consent(
    world, sandbox, give_consent, manager, operator, signed_in, clock
):
    shop = build_shop(world)
    give_consent()
    refresh()
    sandbox.withdraw_consent()
    clock(minutes=15)

    change = make(operator, funds(shop.balance, 5))
    refresh(complete=False)
    assert change.state == State.QUEUED
    assert "Connect to Criteo again</a>" in manager.get("/balances/").text
    assert "Ask an admin to connect" in signed_in(operator).get("/").text
    assert Mail.objects.filter(subject__contains="again").count() == 1
    assert Entry.objects.filter(action="consent.lapsed").count() == 1

    assert LAPSED not in give_consent().text
    clock(minutes=1)
    work()
    assert (state_of(change), len(our_writes(world))) == (State.APPLIED, 1)


def test_a_check_finds_withdrawn_consent_before_the_token_ends(sandbox, give_consent, manager):
    give_consent()
    connect(Caller.PERSON).application()
    sandbox.withdraw_consent()
    checkups.check_if_due()
    assert LAPSED in manager.get("/").text


def test_the_budget_starts_low_and_follows_criteo(world, sandbox, give_consent):
    sandbox.options.calls_per_minute = 250
    build_shop(world)
    give_consent()
    assert clients.main_line().budget.limit == 10
    connect(Caller.PERSON).application()
    assert clients.main_line().budget.limit == 30
    world.add_account(name="Newcomer")
    connect(Caller.PERSON).application()
    assert clients.main_line().budget.limit == 40


def test_without_the_header_the_budget_follows_the_accounts(world, sandbox, give_consent):
    sandbox.options.calls_per_minute, sandbox.options.limit_headers_always = 250, False
    build_shop(world)
    give_consent()
    connect(Caller.PERSON).application()
    assert clients.main_line().budget.limit == 10
    refresh()
    assert clients.main_line().budget.limit == 30


def test_client_credentials_need_no_consent(sandbox, manager):
    page = manager.get("/connection/consent/", follow=True)
    assert "needs the credentials of an authorization-code application" in page.text
