from datetime import date, timedelta

import pytest

from balances.models import Balance
from finance_portal.changes.errors import ChangedMeanwhile
from finance_portal.changes.models import OutsideChange
from finance_portal.core.errors import PortalError
from tests.support.actions import make, mirrored, refresh, submit, work
from tests.support.proposals import create, edit


@pytest.mark.parametrize("deposit", [400, 0, None])
def test_creates_a_balance(shop, world, operator, deposit):
    change = make(operator, create(shop.account, deposited=deposit, po_number="PO-9", memo="New"))
    refresh()

    made = world.balances[change.subject_id]
    assert (made.name, made.deposited, made.po_number) == ("Autumn", deposit, "PO-9")
    assert (mirrored(made).deposited, mirrored(made).editable) == (deposit, True)
    assert mirrored(made).history.get(type="balance_created").change == change
    assert not OutsideChange.objects.exists()


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"name": "Spring"}, "already has a balance of this name"),
        ({"name": " "}, "needs a name"),
        ({"name": "n" * 256}, "255 characters"),
        ({"deposited": "-1"}, "below zero"),
        ({"end_date": date(2026, 1, 4)}, "before the start"),
    ],
)
def test_refuses_a_bad_new_balance(shop, operator, values, message):
    with pytest.raises(PortalError, match=message):
        submit(operator, create(shop.account, **values))


def test_a_name_taken_since_the_last_refresh_is_noticed(shop, world, operator):
    world.add_balance(account_id=shop.account.id, name="Autumn", deposited=None)

    assert make(operator, create(shop.account)).state == "refused"
    assert Balance.objects.filter(name="Autumn").count() == 1


def test_sends_only_the_changed_fields(shop, sandbox, world, operator):
    world.edit_balance(shop.balance.id, po_number="THEIRS")

    make(operator, edit(shop.balance, name="Spring sale", end_date="2031-03-31"))

    sent = next(r.body for r in sandbox.requests if r.operation == "modify_balance")
    assert sent["data"]["attributes"] == {"name": "Spring sale", "endDate": {"value": "2031-03-31"}}
    assert (shop.balance.po_number, mirrored(shop.balance).end_date) == (
        "THEIRS",
        date(2031, 3, 31),
    )


def test_clears_the_end_date_and_po_number(shop, world, operator):
    world.edit_balance(shop.balance.id, end_date=date(2031, 3, 31))
    refresh()

    change = make(operator, edit(shop.balance, end_date="", po_number=""))

    assert (change.state, change.note, shop.balance.end_date) == ("applied", "", None)
    assert not shop.balance.po_number


def test_refuses_to_overwrite_a_change_made_at_criteo(shop, world, operator):
    world.edit_balance(shop.balance.id, po_number="THEIRS")

    change = make(operator, edit(shop.balance, po_number="OURS"))

    assert (change.state, shop.balance.po_number) == ("refused", "THEIRS")
    assert "PO number was “PO-1” and is now “THEIRS”" in change.note


def test_refuses_to_overwrite_a_change_made_since_the_form_opened(shop, operator, approver):
    make(approver, edit(shop.balance, po_number="THEIRS"))

    with pytest.raises(ChangedMeanwhile, match="THEIRS"):
        submit(operator, edit(shop.balance, po_number="OURS", seen={"po_number": "PO-1"}))


@pytest.mark.parametrize("which", ["criteo_billed", "budget"])
def test_refuses_a_read_only_balance(shop, operator, which):
    with pytest.raises(PortalError, match="Criteo"):
        submit(operator, edit(getattr(shop, which), name="Mine"))


@pytest.mark.parametrize(("field", "days"), [("end_date", -1), ("start_date", 1)])
def test_dates_that_stop_an_active_balance_need_a_confirmation(shop, operator, field, days):
    day = mirrored(shop.balance).account.today() + timedelta(days=days)
    proposal = edit(shop.balance, **{field: day.isoformat()})

    with pytest.raises(PortalError, match=r"stops Spring at once, with \$749.75"):
        submit(operator, proposal)
    assert make(operator, proposal, accepted=["stop"]).state == "applied"


def test_a_name_that_the_balance_has_by_then_is_not_sent(shop, sandbox, operator):
    submit(operator, edit(shop.second, name="Hot"))
    submit(operator, edit(shop.second, name="Hot", po_number="PO-2"))

    work()

    edits = [each.body for each in sandbox.requests if each.operation == "modify_balance"]
    assert [list(each["data"]["attributes"]) for each in edits] == [["name"], ["retailerPoNumber"]]
