"""A large batch is prepared before the write lock. What lands meanwhile must count in full."""

from decimal import Decimal

import pytest
from django.db import connection
from django.utils import timezone

from balances.kinds.funds import Funds
from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.audit import chain
from finance_portal.audit.models import Entry
from finance_portal.changes import approving, deciding, events, sending, sweeping
from finance_portal.changes.claims import Claim
from finance_portal.changes.errors import ChangedMeanwhile, KeyReused, NotConfirmed, TooLate
from finance_portal.changes.models import Approval, ApprovalRule, Batch, Change
from finance_portal.connection.clients import Caller
from finance_portal.core import ahead
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import User
from finance_portal.webhooks.models import Endpoint
from tests.support.actions import approve, funds, limit, make, our_writes, refresh, submit, work
from tests.support.meanwhile import meanwhile
from tests.support.proposals import create, edit, fees, map_to
from tests.support.rules import rule
from tests.webhooks.receiver import told


@pytest.fixture
def rows(shop):
    return [funds(shop.balance, 10), funds(shop.second, 20), funds(shop.balance, 30)]


def states(batch):
    return list(batch.changes.order_by("pk").values_list("state", flat=True))


def entries(action):
    return list(Entry.objects.filter(action=f"change.{action}").order_by("number"))


@pytest.fixture
def spend(world):
    def spend_and_refresh(balance, amount):
        world.spend(balance.id, amount)
        refresh()

    return spend_and_refresh


def test_it_is_recorded_as_a_small_one_is(shop, operator, rows):
    def kept(batch):
        varying = {"id", "batch_id", "reference", "requested_at", "due_at", "note", "finished_at"}
        changes = list(batch.changes.order_by("pk").values())
        trail = [Entry.objects.get(reference=each["reference"]) for each in changes]
        stored = [{name: each[name] for name in each.keys() - varying} for each in changes]
        return stored, [(e.actor, e.subject, e.before, e.after, e.note) for e in trail]

    rule(35)
    small = kept(submit(operator, *rows))
    with meanwhile(lambda: None):
        large = kept(submit(operator, *rows))

    assert large == small
    assert chain.verify().number == Entry.objects.count()


def test_only_an_account_that_moved_is_planned_inside(shop, spend, operator, rows, monkeypatch):
    other, inside, plan = shop.other_balance, [], Funds.plan

    def watched(self, change, subject):
        inside.extend([subject.pk] if connection.in_atomic_block else [])
        return plan(self, change, subject)

    monkeypatch.setattr(Funds, "plan", watched)
    with meanwhile(lambda: spend(other, 5), few=1):
        batch = submit(operator, *rows, funds(other, 1))

    assert inside == [other.id]
    assert batch.changes.latest("pk").after["remaining"] == "89996"
    assert entries("requested")[-1].after["Remaining"] == "¥89,996"


def test_a_rival_change_is_in_the_figures(shop, operator, approver, rows):
    with meanwhile(lambda: make(approver, funds(shop.balance, 100))):
        batch = submit(operator, *rows)

    deposits = [change.before["deposited"] for change in batch.changes.order_by("pk")]
    assert deposits == ["1100.00", "500.00", "1110.00"]
    chain.verify()


def test_a_rival_request_counts_toward_the_threshold(shop, operator, rows):
    rule(100)

    with meanwhile(lambda: submit(operator, funds(shop.second, 50))) as rivals:
        batch = submit(operator, *rows)

    assert states(rivals[0]) == ["queued"]
    assert states(batch) == ["awaiting_approval"] * 3
    assert "add up to $110.00" in entries("requested")[-1].note


@pytest.mark.parametrize(("threshold", "state"), [(5, "awaiting_approval"), (500, "queued")])
def test_an_edited_rule_applies(operator, rows, threshold, state):
    rule(505 - threshold)

    with meanwhile(lambda: ApprovalRule.objects.update(threshold=threshold)):
        batch = submit(operator, *rows)

    assert states(batch) == [state] * 3
    assert batch.changes.filter(grounds__isnull=False).exists() == (state != "queued")
    assert batch.changes.filter(ready_at=None).exists() == (state != "queued")


def test_a_row_that_comes_under_another_rule_is_weighed_again(shop, operator, approver, rows):
    make(approver, edit(shop.second, po_number="PO-7"))
    rule(None, kind="edit_balance")

    def rival():
        shop.second.po_number = "PO-8"
        refresh()

    with meanwhile(rival):
        batch = submit(operator, *rows, funds(shop.second, 1, po_number="PO-7"))

    assert states(batch) == ["awaiting_approval"] * 4


def test_a_refresh_that_makes_a_row_overdraw_refuses_all(shop, spend, operator, rows):
    with meanwhile(lambda: spend(shop.balance, 700)), pytest.raises(NotConfirmed):
        submit(operator, *rows, funds(shop.balance, -500))

    assert not Change.objects.exists()
    assert [len(entries("refused")), len(entries("requested"))] == [1, 0]


RIVALS = {
    "demoted": lambda shop, user: User.objects.filter(pk=user.pk).update(role="viewer"),
    "deactivated": lambda shop, user: User.objects.filter(pk=user.pk).update(is_active=False),
    "limited": lambda shop, user: limit(user, shop.other_account),
    "retired": lambda shop, user: Account.objects.update(retired_at=timezone.now()),
    "gone": lambda shop, user: Balance.objects.update(gone_at=timezone.now()),
}


@pytest.mark.parametrize("name", RIVALS)
def test_what_is_taken_away_meanwhile_refuses_all(shop, operator, rows, name):
    with meanwhile(lambda: RIVALS[name](shop, operator)), pytest.raises(PortalError):
        submit(operator, *rows)

    assert not Batch.objects.exists()


@pytest.mark.parametrize("kind", ["create", "edit", "map", "fees"])
def test_every_kind_sees_its_subject_move(shop, operator, approver, kind):
    rate = {"demand_managed_rate": Decimal("0.37")}
    proposal = {
        "create": lambda: create(shop.account),
        "edit": lambda: edit(shop.balance, name="Renamed"),
        "map": lambda: map_to(shop.balance, shop.unmapped),
        "fees": lambda: fees(shop.account, **rate),
    }[kind]()

    with meanwhile(lambda: make(approver, proposal)) as rivals:
        if kind == "fees":
            assert submit(operator, proposal).changes.get().before == rivals[0].after
        else:
            with pytest.raises(PortalError, match=r"already|Nothing would change"):
                submit(operator, proposal)


def test_the_same_key_meanwhile_gives_that_batch(operator, rows):
    with meanwhile(lambda: submit(operator, *rows, key="k")) as rivals:
        assert submit(operator, *rows, key="k") == rivals[0]
    with meanwhile(lambda: submit(operator, rows[0], key="l")), pytest.raises(KeyReused):
        submit(operator, *rows, key="l")

    assert Change.objects.count() == 4


def test_a_portal_that_never_rests_cannot_keep_it_out(shop, spend, operator, rows):
    with meanwhile(lambda: spend(shop.second, 1), times=99) as refreshes:
        batch = submit(operator, *rows)

    assert len(refreshes) == ahead.ROUNDS
    remaining = Balance.objects.get(pk=shop.second.id).remaining
    assert Decimal(batch.changes.get(amount=20).before["remaining"]) == remaining


@pytest.fixture
def held(operator, rows):
    rule(5)
    return submit(operator, *rows)


def test_spend_meanwhile_leaves_an_approval_good(shop, spend, world, approver, held):
    with meanwhile(lambda: spend(shop.second, 5)):
        assert approve(approver, held)

    remaining = Balance.objects.get(pk=shop.second.id).remaining
    assert Decimal(held.changes.get(amount=20).before["remaining"]) == remaining
    work()
    assert len(our_writes(world)) == 3
    chain.verify()


def test_a_deposit_that_moves_meanwhile_refuses_the_approval(shop, approver, admin, held):
    with meanwhile(lambda: make(admin, funds(shop.second, 1))), pytest.raises(ChangedMeanwhile):
        approve(approver, held)

    assert not Approval.objects.exists()


def test_a_cancellation_meanwhile_refuses_the_approval(operator, approver, held):
    def cancelling(subject):
        return meanwhile(lambda: deciding.cancel(actor=operator, subject=subject))

    with cancelling(held.changes.get(amount=20)), pytest.raises(ChangedMeanwhile):
        approve(approver, held)
    with cancelling(held), pytest.raises(TooLate):
        approve(approver, held)

    assert states(held) == ["cancelled"] * 3


def test_an_approver_who_is_demoted_meanwhile_decides_nothing(approver, held):
    demote = User.objects.filter(pk=approver.pk).update

    with meanwhile(lambda: demote(role="operator")), pytest.raises(NotAllowed):
        approve(approver, held)

    assert states(held) == ["awaiting_approval"] * 3


def test_two_approvals_at_once_add_up(operator, approver, admin, rows):
    rule(5, approvers=2)
    batch = submit(operator, *rows)

    with meanwhile(lambda: approve(admin, batch)) as first:
        assert approve(approver, batch)

    assert first == [False]
    notes = [entry.note for entry in entries("approved")]
    assert notes == ["Approval 1 of 2."] * 3 + ["Approval 2 of 2."] * 3


def test_an_approval_that_lapses_meanwhile_does_not_count(operator, approver, admin, rows):
    rule(5, approvers=2)
    approve(admin, batch := submit(operator, *rows))

    with meanwhile(lambda: limit(admin)):
        assert not approve(approver, batch)

    assert states(batch) == ["awaiting_approval"] * 3


def test_declining_is_too_late_after_an_approval_meanwhile(approver, admin, held):
    with meanwhile(lambda: approve(admin, held)), pytest.raises(TooLate):
        approving.decline(actor=approver, batch=held, reason="No.")

    assert (states(held), entries("declined")) == (["queued"] * 3, [])


def test_cancelling_leaves_what_was_sent_meanwhile(operator, rows):
    batch = submit(operator, *rows)

    with meanwhile(lambda: sending.send(Claim.take(), Caller.BACKGROUND)):
        assert deciding.cancel(actor=operator, subject=batch) == 2

    assert states(batch) == ["applied", "cancelled", "cancelled"]
    cancelled = batch.changes.filter(state="cancelled").order_by("pk")
    assert [entry.reference for entry in entries("cancelled")] == [c.reference for c in cancelled]


def test_expiring_leaves_what_was_cancelled_meanwhile(operator, held, clock, monkeypatch):
    clock(days=30)
    monkeypatch.setattr(sweeping, "_queue_scheduled", lambda: None)

    with meanwhile(lambda: deciding.cancel(actor=operator, subject=held.changes.get(amount=20))):
        sweeping.sweep()

    assert states(held) == ["cancelled"] * 3
    assert [len(entries("cancelled")), len(entries("expired"))] == [1, 2]


@pytest.mark.parametrize("end", ["approved", "declined", "cancelled"])
def test_events_written_ahead_are_those_of_the_stored_rows(
    shop, spend, operator, approver, admin, rows, end
):
    def stored():
        with writing():
            events.tell_of_states(list(batch.changes.all()))
        return told(events.STATE_CHANGED.type)

    def first_approval():
        spend(shop.second, 1)
        approve(admin, batch)

    Endpoint.objects.create(name="Ledger", set_by=admin, types=[events.STATE_CHANGED.type])
    rule(5, approvers=2)
    with meanwhile(lambda: spend(shop.second, 1)):
        batch = submit(operator, *rows)
    assert (found := stored())[:3] == found[3:]

    with meanwhile(first_approval):
        {
            "approved": lambda: approve(approver, batch),
            "declined": lambda: approving.decline(actor=approver, batch=batch, reason="No."),
            "cancelled": lambda: deciding.cancel(actor=operator, subject=batch),
        }[end]()

    assert (found := stored())[6:9] == found[9:]
    assert "adam" in found[6]["approved_by"]
