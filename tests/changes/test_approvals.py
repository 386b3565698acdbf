import json
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from finance_portal.audit.models import Entry
from finance_portal.changes import approving, deciding, requesting, sending
from finance_portal.changes.errors import ChangedMeanwhile, TooLate
from finance_portal.changes.models import Change
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.exports.services import export
from finance_portal.mail.models import Mail
from tests.support.actions import (
    approve,
    funds,
    in_parallel,
    limit,
    make,
    refresh,
    state_of,
    submit,
    work,
)
from tests.support.proposals import create, edit, fees
from tests.support.rules import rule


def needed(user, *proposals):
    batch = submit(user, *proposals)
    (number,) = set(batch.changes.values_list("approvals_needed", flat=True))
    deciding.cancel(actor=user, subject=batch)
    return number


def mails():
    return list(Mail.objects.order_by("pk").values_list("to", "subject"))


@pytest.fixture
def request_(shop, operator, approver):
    rule()
    return make(operator, funds(shop.balance, 150))


def test_a_fresh_install_has_no_rule_and_tells_admins(shop, operator, admin, signed_in):
    assert needed(operator, funds(shop.balance, 10**9)) == 0
    assert "No approval rule is set" in signed_in(admin).get("/").text
    assert "No approval rule is set" not in signed_in(operator).get("/").text


def test_thresholds(shop, operator):
    rule(100), rule(400, approvers=2)

    assert [needed(operator, funds(shop.balance, n)) for n in ("100", "100.01", "-101", "401")] == [
        0,
        1,
        1,
        2,
    ]
    assert [needed(operator, create(shop.account, deposited=n)) for n in (100, 101, None)] == [
        0,
        1,
        2,
    ]
    assert needed(operator, funds(shop.other_balance, 1)) == 2, "JPY has no threshold"
    assert needed(operator, edit(shop.balance, name="Other")) == 0


def test_rules_by_kind_and_account(shop, operator):
    rule(None, kind="fees", account_id=shop.account.id), rule()

    assert needed(operator, fees(shop.account, demand_managed_rate="0.2")) == 1
    assert needed(operator, fees(shop.other_account, demand_managed_rate="0.2")) == 0
    assert needed(operator, funds(shop.balance, 1)) == 0


def test_splitting_counts_per_person_and_account_for_a_day(shop, operator, approver, clock):
    rule()
    make(operator, funds(shop.balance, 40)), make(operator, funds(shop.second, -40))

    assert [needed(operator, funds(shop.balance, n)) for n in (20, 21)] == [0, 1]
    assert needed(operator, funds(shop.balance, 15), funds(shop.second, 15)) == 1
    assert needed(approver, funds(shop.balance, 100)) == 0
    clock(hours=24)
    assert needed(operator, funds(shop.balance, 100)) == 0


def test_splitting_in_parallel_does_not_slip_through(shop, operator):
    rule()
    proposal = funds(shop.balance, 60)

    in_parallel(*[lambda: submit(operator, proposal)] * 4)

    assert sorted(Change.objects.values_list("approvals_needed", flat=True)) == [0, 1, 1, 1]


def test_it_waits_for_approval_and_both_sides_get_mail(request_, shop, approver):
    work()
    assert (state_of(request_), shop.balance.deposited) == ("awaiting_approval", 1000)

    approve(approver, request_.batch)
    work()

    assert (state_of(request_), shop.balance.deposited) == ("applied", 1150)
    assert mails() == [
        ("april@example.com", "Approval needed: Add $150.00: Spring of Alder Foods"),
        (
            "otto@example.com",
            "Your request was approved by april: Add $150.00: Spring of Alder Foods",
        ),
    ]


def test_nobody_approves_their_own_request_or_without_the_role(shop, admin, operator):
    rule()
    batch = submit(admin, funds(shop.balance, 150))

    for user, message in ((admin, "their own"), (operator, "approver role")):
        with pytest.raises(NotAllowed, match=message):
            approve(user, batch)

    assert Entry.objects.filter(action="change.approval_refused", outcome="refused").count() == 2


def test_an_approver_of_other_accounts_is_not_asked_and_cannot_approve(shop, operator, approver):
    rule(), limit(approver, shop.account)
    batch = submit(operator, funds(shop.balance, 150), funds(shop.other_balance, 1))

    with pytest.raises(NotAllowed, match="no access"):
        approve(approver, batch)
    assert mails() == []


def test_two_approvers_are_two_people(shop, operator, approver, admin):
    rule(approvers=2)
    batch = submit(operator, funds(shop.balance, 150))

    assert not approve(approver, batch)
    with pytest.raises(PortalError, match="second approver"):
        approve(approver, batch)
    work()
    assert shop.balance.deposited == 1000
    assert approve(admin, batch)
    work()
    assert shop.balance.deposited == 1150


def test_two_approvers_clicking_at_once_send_it_once(request_, shop, approver, admin):
    seal = approving.pending(request_.batch).seal

    def click(user):
        return lambda: (
            approving.approve(actor=user, batch=request_.batch, seal=seal),
            sending.dispatch(request_.batch),
        )

    results = in_parallel(click(approver), click(admin))

    assert sum(isinstance(result, TooLate) for result in results) == 1
    assert shop.balance.deposited == 1150


def test_figures_that_moved_before_the_click_are_shown_again(request_, shop, world, approver):
    seal = approving.pending(request_.batch).seal
    world.change_funds(shop.balance.id, Decimal(150))
    refresh()

    with pytest.raises(ChangedMeanwhile):
        approving.approve(actor=approver, batch=request_.batch, seal=seal)


def test_figures_that_moved_after_the_click_send_it_back(request_, shop, world, approver):
    approve(approver, request_.batch)
    world.change_funds(shop.balance.id, Decimal(150))
    work()
    assert (state_of(request_), request_.before["deposited"]) == ("awaiting_approval", "1150.00")
    assert "figures changed" in request_.note

    approve(approver, request_.batch)
    world.spend(shop.balance.id, Decimal(3))
    work()

    assert (state_of(request_), shop.balance.deposited) == ("applied", 1300)


def test_what_was_not_approved_is_not_sent(request_, shop, approver):
    approve(approver, request_.batch)
    Change.objects.update(params=request_.params | {"amount": "9000"})

    work()

    assert (state_of(request_), shop.balance.deposited) == ("awaiting_approval", 1000)


def test_an_approval_ends_with_the_approvers_role(request_, approver):
    approve(approver, request_.batch)
    approver.role = "viewer"
    approver.save()

    work()

    assert state_of(request_) == "awaiting_approval"


def test_a_rule_added_while_it_waits_applies(shop, operator):
    change = submit(operator, funds(shop.balance, 150)).changes.get()
    rule()

    work()

    assert state_of(change) == "awaiting_approval"


def test_a_batch_is_approved_as_one(shop, operator, approver):
    rule()
    batch = submit(
        operator, funds(shop.second, 1), funds(shop.balance, 90), funds(shop.balance, 90)
    )

    approve(approver, batch)
    work()

    assert (shop.balance.deposited, shop.second.deposited) == (1180, 501)


def test_declining_needs_a_reason(request_, approver):
    with pytest.raises(PortalError, match="reason"):
        approving.decline(actor=approver, batch=request_.batch, reason="")

    approving.decline(actor=approver, batch=request_.batch, reason="No PO")

    assert (state_of(request_), request_.note) == ("declined", "Declined by april: No PO")
    assert "No PO" in Mail.objects.get(to="otto@example.com").body


def test_only_the_requester_or_an_approver_cancels(request_, operator, make_user):
    with pytest.raises(NotAllowed):
        deciding.cancel(actor=make_user("olga"), subject=request_)

    deciding.cancel(actor=operator, subject=request_)

    assert state_of(request_) == "cancelled"


def test_a_request_expires(request_, approver, clock):
    seal = approving.pending(request_.batch).seal
    clock(days=7, seconds=1)
    with pytest.raises(TooLate):
        approving.approve(actor=approver, batch=request_.batch, seal=seal)

    work()

    assert (state_of(request_), mails()[-1][1]) == (
        "cancelled",
        "Your request expired: Add $150.00: Spring of Alder Foods",
    )


def test_splitting_over_days_for_one_date_counts_too(shop, operator, clock):
    rule()
    day = timezone.localdate() + timedelta(days=9)
    make(operator, funds(shop.balance, 100, effective_on=day))
    clock(days=2)

    assert needed(operator, funds(shop.balance, 1, effective_on=day)) == 1
    assert needed(operator, funds(shop.balance, 100)) == 0


def test_a_cent_does_not_carry_a_po_number_past_a_rule_on_edits(shop, operator):
    rule(None, kind="edit_balance"), rule()

    assert needed(operator, funds(shop.balance, "0.01", po_number="PO-2")) == 1
    assert needed(operator, funds(shop.balance, "0.01", po_number="PO-1")) == 0


def test_figures_that_move_and_come_back_can_be_approved_again(request_, shop, world, approver):
    approve(approver, request_.batch)
    world.change_funds(shop.balance.id, Decimal(7))
    work()
    world.change_funds(shop.balance.id, Decimal(-7))
    refresh()

    assert approve(approver, request_.batch)


def test_the_approver_is_warned_of_a_duplicate(request_, shop, operator, approver, signed_in):
    make(operator, funds(shop.balance, 150))

    page = signed_in(approver).get("/approvals/").text

    assert page.count("This may be a duplicate") == 2
    assert f"leave out “Add $150.00” ({request_.reference}), which is awaiting approval" in page


def test_the_review_says_why_approval_is_needed(shop, operator):
    rule()
    make(operator, funds(shop.second, 60))

    why = requesting.preview(actor=operator, proposals=[funds(shop.balance, 50)]).approval_reason

    assert "Any movement of money above $100.00" in why
    assert "$110.00" in why


def test_once_any_rule_exists_a_currency_without_a_threshold_needs_approval(shop, operator):
    rule(None, kind="fees")
    assert needed(operator, funds(shop.balance, 1)) == 1
    rule(account_id=shop.account.id)

    assert needed(operator, funds(shop.balance, 1)) == 0
    preview = requesting.preview(actor=operator, proposals=[funds(shop.other_balance, 1)])
    assert preview.approvals_needed == 1
    assert "No approval rule has a threshold in JPY" in preview.approval_reason


def test_the_approver_is_warned_of_a_value_set_meanwhile(shop, world, operator):
    rule(None, kind="fees")
    batch = submit(operator, fees(shop.account, demand_managed_rate="0.2"))
    assert approving.pending(batch).warnings == []
    world.set_fees(shop.account.id, demand_managed_rate=Decimal("0.33"))
    refresh()

    (warning,) = approving.pending(batch).warnings

    assert "was “10%” and is now “33%”" in warning


def test_approvers_hear_when_a_part_of_what_they_approved_is_cancelled(shop, operator, approver):
    rule()
    day = timezone.localdate() + timedelta(days=9)
    batch = submit(operator, funds(shop.balance, 500), funds(shop.balance, -500, effective_on=day))
    approve(approver, batch)
    work()

    deciding.cancel(actor=operator, subject=batch)

    to, subject = mails()[-1]
    assert (to, subject[:35]) == (approver.email, "Part of a request that you approved")


def test_the_export_names_only_approvals_that_hold(request_, shop, world, approver, admin):
    def approved_by():
        content = export(actor=None, name="changes", file_format="json", query={})
        return json.loads(b"".join(content))[0]["approved_by"]

    approve(approver, request_.batch)
    assert approved_by() == ["april"]
    world.change_funds(shop.balance.id, Decimal(7))
    work()
    assert approved_by() == []

    approve(admin, request_.batch)
    work()

    assert (state_of(request_), approved_by()) == ("applied", ["adam"])


def test_among_several_rows_a_warning_names_its_balance(shop, operator):
    make(operator, funds(shop.second, 25))
    rule(None)

    batch = submit(operator, funds(shop.balance, 25), funds(shop.second, 25))

    (warning,) = approving.pending(batch).warnings
    assert ("duplicate" in warning, "Summer" in warning, "Spring" in warning) == (True, True, False)


def test_a_warning_for_several_rows_names_their_balance_once(shop, operator):
    rule(None)
    submit(operator, funds(shop.second, 25))

    batch = submit(operator, *(funds(shop.second, amount) for amount in range(1, 6)))

    (warning,) = approving.pending(batch).warnings
    assert (warning.count("Summer"), "more" in warning) == (1, False)
