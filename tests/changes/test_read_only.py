from decimal import Decimal

import pytest
from django.core.management import call_command
from django.urls import reverse

from balances.kinds import transfer
from balances.topups import running
from balances.topups.models import Rule
from finance_portal.changes import sending
from finance_portal.changes.models import ApprovalRule, Change
from finance_portal.connection.clients import Caller, connect
from finance_portal.core.errors import PortalError
from finance_portal.criteo.errors import ReadOnly
from finance_portal.criteo.records import Fees
from finance_portal.sandbox import Fault
from tests.support import proposals
from tests.support.actions import approve, funds, make, mirrored, our_writes, state_of, submit, work
from tests.topups.rules import set_rule


def test_the_client_itself_refuses_every_write(shop, sandbox, settings):
    settings.PORTAL_READ_ONLY = True
    criteo, account, balance = connect(Caller.PERSON), shop.account.id, shop.balance
    sandbox.requests.clear()
    new = {"name": "New", "start_date": balance.start_date, "spend_type": "onsite"}

    for write in (
        lambda: criteo.add_funds(account, balance.id, amount=Decimal(5), memo=""),
        lambda: criteo.create_balance(account, deposited=None, **new),
        lambda: criteo.modify_balance(account, balance.id, {"memo": "x"}),
        lambda: criteo.append_campaigns(balance.id, [shop.unmapped.id]),
        lambda: criteo.delete_campaigns(balance.id, [shop.campaign.id]),
        lambda: criteo.update_fees([account], Fees()),
    ):
        with pytest.raises(ReadOnly):
            write()

    assert sandbox.requests == []
    assert criteo.fees().whole()


def test_new_changes_are_refused_with_the_reason(shop, operator, settings, signed_in):
    settings.PORTAL_READ_ONLY = True

    for proposal in (funds(shop.balance, 5), proposals.edit(shop.balance, memo="x")):
        with pytest.raises(PortalError, match="read-only"):
            submit(operator, proposal)

    assert not Change.objects.exists()
    dialog = signed_in(operator).get(f"/balances/{shop.balance.id}/add-funds/").text
    assert "PORTAL_READ_ONLY" in dialog
    assert 'name="amount"' not in dialog


def test_what_waits_goes_on_waiting(shop, sandbox, world, operator, approver, settings, clock):
    sandbox.faults.add("add_funds", Fault.REPLY_LOST)
    unconfirmed = make(operator, funds(shop.other_balance, 3))
    queued = submit(operator, funds(shop.balance, 5)).changes.get()
    ApprovalRule.objects.create()
    asked = submit(operator, funds(shop.second, 7))
    settings.PORTAL_READ_ONLY = True

    clock(days=30)
    work(), call_command("sync")

    assert state_of(unconfirmed) == "applied"
    assert (state_of(queued), queued.attempts) == ("queued", 0)
    approve(approver, asked), work()
    assert (asked.changes.get().state, len(our_writes(world))) == ("queued", 1)

    settings.PORTAL_READ_ONLY = False
    work()
    assert asked.changes.get().state == "applied"
    assert (state_of(queued), queued.needs_person) == ("scheduled", True)


@pytest.mark.parametrize("step", [0, 1])
def test_a_transfer_stays_half_done_and_says_why(
    shop, sandbox, world, operator, settings, clock, signed_in, step
):
    sandbox.faults.add("add_funds", [Fault.REPLY_LOST, Fault.ERROR_500][step], after=step)
    steps = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(40), "Shift")
    sending.dispatch(submit(operator, *steps))
    settings.PORTAL_READ_ONLY = True

    for _ in range(2):
        clock(days=2), work()

    assert len(our_writes(world)) == 1
    page = signed_in(operator).get(Change.objects.get(state="queued").get_absolute_url()).text
    assert "It waits for as long as the portal is read-only." in page
    assert "on its way" not in page
    settings.PORTAL_READ_ONLY = False
    work()
    assert (shop.balance.deposited, shop.second.deposited) == [(960, 540), (1000, 500)][step]


def test_a_top_up_rule_waits_and_stays_on(shop, operator, settings, world):
    settings.PORTAL_READ_ONLY = True
    assert set_rule(operator, shop.balance, below_amount=900).state == "applied"

    running.run_rules()

    assert (Rule.objects.get().enabled, Change.objects.count()) == (True, 1)
    settings.PORTAL_READ_ONLY = False
    running.run_rules()
    assert Change.objects.count() == 2


@pytest.mark.parametrize("on", [True, False])
def test_every_page_says_so(shop, admin, signed_in, client, settings, on):
    settings.PORTAL_READ_ONLY = on
    inside = ["/", "/balances/", f"/balances/{shop.balance.id}/", "/admin/", "/admin/sync/run/"]
    inside += ["/balances/unknown/", reverse("api:reference")]

    pages = [client.get("/auth/login/"), *map(signed_in(admin).get, inside)]

    assert [page.text.count("<strong>Read-only</strong>") for page in pages] == [on] * 8
