"""A change that came to nothing, from its requester's overview to the form that repeats it."""

import re
from datetime import timedelta
from decimal import Decimal
from html import unescape

import pytest

from balances.kinds import transfer
from balances.topups.kinds import SET_RULE
from balances.topups.terms import Terms
from finance_portal.audit.models import Entry
from finance_portal.changes import approving, sending
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import ApprovalRule, Batch, Change
from finance_portal.changes.registry import kinds
from finance_portal.sandbox import Fault
from tests.support import proposals
from tests.support.actions import (
    funds,
    in_parallel,
    limit,
    make,
    mirrored,
    our_writes,
    refresh,
    state_of,
    submit,
    work,
)
from tests.support.forms import as_posted, hidden_fields
from tests.support.outages import time_out_quickly


@pytest.fixture
def declined(shop, operator, approver):
    for name in kinds:
        ApprovalRule.objects.create(kind=name)

    def ask(*asked):
        batch = submit(operator, *asked)
        approving.decline(actor=approver, batch=batch, reason="No PO")
        return batch

    return ask


@pytest.fixture
def client(operator, signed_in):
    # In a format of their own, so that prefilled amounts must be written as they will be read.
    return signed_in(operator, headers={"accept-language": "de"})


def attention(client):
    return [
        item.text for item in client.get("/").context["attention"] if "campaign" not in item.text
    ]


def again_url(client, subject):
    page = client.get(subject.get_absolute_url(), follow=True).text
    found = re.search(r'href="([^"]+\?again=[^"]+)"', page)
    return found and unescape(found[1])


def review(client, url):
    """Open the form and send it on untouched."""
    values = as_posted(client.get(url))
    path = url.partition("?")[0]
    reviewed = client.post(path, values)
    assert not reviewed.context["form"].errors
    return path, hidden_fields(reviewed) | {"step": "confirm"}


def asked_for(batch):
    return list(
        batch.changes.order_by("pk").values_list("kind", "target", "params", "effective_on")
    )


def test_every_kind_comes_back_as_it_was_asked_for(shop, client, declined):
    spring, summer = mirrored(shop.balance), mirrored(shop.second)
    later, rate = spring.account.today() + timedelta(days=9), Decimal("0.07")
    terms = Terms(below_days=4, amount=Decimal("1200.00"), ceiling=Decimal("3600.00"))
    requests = [
        [funds(shop.balance, "1234.50", memo="Q1 <b>", po_number="PO-9", effective_on=later)],
        [funds(shop.balance, "-5.00")],
        [funds(shop.balance, "5.00"), funds(shop.other_balance, "1000")],
        transfer.proposals(spring, summer, Decimal("40.00"), "Shift", later),
        [proposals.create(shop.account, deposited="1000.00", end_date=later, memo="New")],
        [proposals.create(shop.account, deposited=None)],
        [proposals.edit(shop.balance, name="Spring sale", po_number="")],
        [proposals.map_to(shop.balance, shop.unmapped)],
        [proposals.unmap_from(shop.balance, shop.campaign)],
        [proposals.fees(shop.account, demand_managed_rate=rate, onsite_display_enabled=True)],
        [
            proposals.fees(each, managed_service_rate=rate)
            for each in (shop.account, shop.other_account)
        ],
        [Proposal(SET_RULE, spring.account, terms, spring.pk)],
    ]

    for asked in requests:
        batch = declined(*asked)
        assert f"Declined: {batch.title}" in [i.text for i in client.get("/").context["attention"]]

        client.post(*review(client, again_url(client, batch)))

        repeated = Batch.objects.latest("pk")
        assert (repeated != batch, asked_for(repeated)) == (True, asked_for(batch))
        assert "Declined" not in "".join(i.text for i in client.get("/").context["attention"])
        assert again_url(client, batch) is None


def test_only_its_requester_is_told_and_can_dismiss_it(
    shop, client, declined, admin, signed_in, clock
):
    first, _ = declined(funds(shop.balance, 5)), declined(funds(shop.second, 6))
    other = signed_in(admin)
    assert (len(attention(client)), attention(other)) == (2, [])
    assert other.post(f"/requests/{first.pk}/dismiss/").status_code == 403

    for _ in range(2):
        client.post(f"/changes/{first.changes.get()}/dismiss/")

    assert attention(client) == ["Declined: Add $6.00: Summer of Alder Foods"]
    assert Entry.objects.filter(action="change.dismissed").count() == 1
    assert again_url(client, first), "Dismissed, it can still be entered again."


def test_many_lead_to_a_list_and_old_ones_go(shop, operator, declined, signed_in, clock):
    for amount in range(1, 8):
        declined(funds(shop.balance, amount))
    client = signed_in(operator)
    items = [i for i in client.get("/").context["attention"] if "campaign" not in i.text]
    assert (len(items), len(client.get(items[-1].url).context["rows"])) == (6, 7)

    clock(days=31)

    assert attention(signed_in(operator)) == []


def test_of_a_batch_only_what_failed_is_entered_again(shop, sandbox, operator, client):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, target_id=shop.second.id)
    batch = submit(operator, funds(shop.balance, 5), funds(shop.second, 6), title="Two")
    sending.dispatch(batch)
    assert attention(client) == ["Refused in part: Two"]

    client.post(*review(client, again_url(client, batch)))

    assert (shop.balance.deposited, shop.second.deposited, attention(client)) == (1005, 506, [])


def test_a_transfer_is_offered_only_once_its_money_is_back(shop, sandbox, operator, client):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, after=1, times=2)
    steps = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(40), "x")
    sending.dispatch(stuck := submit(operator, *steps))
    assert [again_url(client, each) for each in (stuck, *stuck.changes.all())] == [None] * 4

    sandbox.faults.add("add_funds", Fault.FORBIDDEN, after=1)
    sending.dispatch(returned := submit(operator, *steps))
    client.post(*review(client, again_url(client, returned.changes.get(state="refused"))))

    assert (shop.balance.deposited, shop.second.deposited) == (1000 - 40 - 40, 540)


def test_it_is_entered_again_once(shop, sandbox, operator, client):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN)
    url = again_url(client, make(operator, funds(shop.balance, 5)))
    one_tab, another = review(client, url), review(client, url)

    sent, sent_twice, late = (client.post(*each) for each in (one_tab, one_tab, another))

    assert sent["Location"] == sent_twice["Location"]
    assert "can no longer be entered again" in late.text
    assert "can no longer be entered again" in client.get(url).text
    assert shop.balance.deposited == 1005


def test_two_people_at_once_enter_it_again_once(shop, sandbox, operator, admin, client, signed_in):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN)
    url, other = again_url(client, make(operator, funds(shop.balance, 5))), signed_in(admin)
    mine, theirs = review(client, url), review(other, url)

    replies = in_parallel(lambda: client.post(*mine), lambda: other.post(*theirs))
    work()

    assert sorted(reply.status_code for reply in replies) == [200, 302]
    assert shop.balance.deposited == 1005


def test_a_row_that_is_left_out_is_still_to_be_dealt_with(shop, client, declined):
    balances = (shop.balance, shop.second, shop.other_balance)
    batch = declined(*(funds(each, 5) for each in balances))
    path, fields = review(client, again_url(client, batch))

    client.post(path, fields | {f"amount_{shop.balance.id}": ""})

    new = Change.objects.exclude(batch=batch)
    notes = Entry.objects.filter(action="change.entered_again").values_list("reference", "note")
    assert dict(notes) == {
        batch.changes.get(target=each.target).reference: f"As {each.reference}." for each in new
    }
    assert again_url(client, batch).startswith(f"/balances/{shop.balance.id}/add-funds/")


def test_the_form_says_why_it_failed_and_that_its_date_is_gone(
    shop, operator, declined, signed_in, clock
):
    day = mirrored(shop.balance).account.today() + timedelta(days=1)
    batch = declined(funds(shop.balance, 5, effective_on=day))
    clock(days=2)
    client = signed_in(operator)

    form = client.get(again_url(client, batch)).text

    assert "<th>Would have been</th>" in client.get(batch.changes.get().get_absolute_url()).text
    assert "Declined by april: No PO" in form
    assert "Without a new date, it takes effect at once." in form


def test_one_that_turns_up_meanwhile_is_not_repeated(shop, client, declined):
    form = review(client, again_url(client, declined(funds(shop.balance, 5))))
    Change.objects.update(state="applied")

    assert "applied after all" in client.post(*form).text
    assert Batch.objects.count() == 1


@pytest.mark.parametrize("key", ["{reference}", "{batch}", "\x00", "9" * 30, "²", ""])
def test_an_address_prefills_nothing_of_another_account(shop, declined, admin, signed_in, key):
    batch = declined(funds(shop.balance, 5, memo="Secret"))
    limit(admin, shop.other_account)
    again = key.format(reference=batch.changes.get(), batch=batch.pk)

    for path in (f"/balances/{shop.other_balance.id}/add-funds/", "/balances/add-funds/"):
        page = signed_in(admin).get(path, {"again": again}).text
        assert ("Secret" in page, "can no longer" in page) == (False, True)


def test_a_waiting_repeat_is_cancelled_when_the_first_turns_up(
    shop, sandbox, world, settings, client, operator, clock
):
    time_out_quickly(settings)
    sandbox.faults.add("add_funds", Fault.APPLIED_LATE)
    first = make(operator, funds(shop.balance, 25))
    clock(minutes=16)
    work()
    ApprovalRule.objects.create(kind="funds")
    client.post(*review(client, again_url(client, first)))
    repeat = Change.objects.latest("pk")
    other = submit(operator, funds(shop.balance, 25)).changes.get()

    sandbox.faults.release_late()
    refresh()

    assert list(map(state_of, (first, repeat, other))) == [
        "applied",
        "cancelled",
        "awaiting_approval",
    ]
    assert (first.reference in repeat.note, len(our_writes(world))) == (True, 1)
