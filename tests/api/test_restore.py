"""A retry after a restore of an older backup never moves money a second time."""

import pytest

from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.changes.models import ApprovalRule, Change
from finance_portal.sandbox import Fault
from finance_portal.tokens import services
from finance_portal.users.models import User
from tests.statements.restoring import Backup, copy_of_database
from tests.support.actions import our_writes
from tests.support.api import caller, ok, problem
from tests.support.database import empty_database
from tests.support.rules import rule


@pytest.fixture
def restore(tmp_path):
    def with_the_replaced_database(backup, **options):
        with copy_of_database(tmp_path) as replaced:
            return backup.restore(replaced=replaced, **options)

    return with_the_replaced_database


def test_keys_are_recovered_from_the_replaced_database(erp, shop, sandbox, restore):
    kept = ok(erp.funds(shop.balance, key="before"))
    backup = Backup()
    applied = ok(erp.funds(shop.balance, key="applied"))
    sandbox.faults.add("add_funds", Fault.REPLY_LOST)
    ok(erp.funds(shop.second, key="in doubt"))

    for _ in range(2):
        assert "Recovered 2 keys of the API" in restore(backup)

        again = ok(erp.funds(shop.balance, key="applied"))
        assert (again["reference"], again["state"]) == (applied["reference"], "applied")
        assert ok(erp.get(f"/changes/{applied['reference']}")) == again
        assert ok(erp.funds(shop.second, key="in doubt"))["state"] == "unconfirmed"
        assert ok(erp.funds(shop.balance, key="before")) == kept
        assert problem(erp.funds(shop.balance, "6", key="applied"))[1] == "key_reused"
    assert len(our_writes(sandbox.world)) == 3
    assert ok(erp.funds(shop.balance, key="new"))["state"] == "applied"


def test_a_request_that_was_never_sent_is_made_anew_unless_it_was_cancelled(erp, shop, restore):
    backup = Backup()
    rule(1)
    ok(erp.funds(shop.balance, key="waiting"))
    ok(erp.post(f"/changes/{ok(erp.funds(shop.second, key='unwanted'))['reference']}/cancel"))

    restore(backup)

    assert not ApprovalRule.objects.exists()
    assert ok(erp.funds(shop.balance, key="waiting"))["state"] == "applied"
    assert ok(erp.funds(shop.second, key="unwanted"))["state"] == "cancelled"
    assert (shop.balance.deposited, shop.second.deposited) == (1005, 500)


def test_a_key_stays_with_a_user_who_was_renamed(erp, shop, restore):
    backup = Backup()
    User.objects.update(username="orders")
    reference = ok(erp.funds(shop.balance, key="k"))["reference"]

    restore(backup)

    assert ok(erp.funds(shop.balance, key="k"))["reference"] == reference


def test_tokens_stay_as_they_last_were(erp, operator, restore):
    backup = Backup()
    services.revoke(actor=operator, token=erp.token)
    later = caller(operator, "Next")

    restore(backup)

    assert (erp.get("/changes").status_code, later.get("/changes").status_code) == (401, 200)


def test_without_the_keys_requests_wait_for_an_admin(erp, shop, admin, operator, signed_in):
    kept = ok(erp.funds(shop.balance, key="before"))
    backup = Backup()
    ok(erp.funds(shop.balance, key="lost"))

    assert "takes no new request until an admin" in backup.restore()

    for each in (erp, caller(operator, "Next")):
        assert problem(each.funds(shop.balance, key="lost"))[:2] == (409, "restored")
    assert ok(erp.funds(shop.balance, key="before")) == kept
    assert (shop.balance.deposited, Change.objects.count()) == (1010, 1)
    assert signed_in(operator).post("/tokens/resume/", {"reason": "x"}).status_code == 403
    adam = signed_in(admin)
    assert "The API takes no request" in adam.get("/").text
    assert "a second time" in adam.post("/tokens/resume/", {"reason": ""}).text

    adam.post("/tokens/resume/", {"reason": "The ERP's queue is empty."})

    assert Entry.objects.get(action="backup.api_resumed").actor == "adam"
    assert ok(erp.funds(shop.balance, key="new"))["state"] == "applied"


def test_a_second_restore_does_not_end_the_wait(erp, shop, restore):
    backup = Backup()
    ok(erp.funds(shop.balance, key="lost"))
    restore(backup, recover=False)

    restore(backup)

    assert problem(erp.funds(shop.balance, key="lost"))[1] == "restored"


def test_a_new_installation_does_not_pass_for_the_replaced_database(erp, shop, restore):
    backup = Backup()
    ok(erp.funds(shop.balance, key="lost"))
    empty_database()
    log.record("user.added", actor=None)

    restore(backup)

    assert problem(erp.funds(shop.balance, key="lost"))[1] == "restored"
