"""Every road by which an admin could loosen a control, and those that must stay immediate."""

import io
from types import SimpleNamespace

import pytest
from allauth.mfa.models import Authenticator
from django.contrib.admin import site
from django.contrib.auth.models import Group
from django.core.management import call_command

from finance_portal.accounts.access import limit_of
from finance_portal.accounts.models import Limit
from finance_portal.changes.models import ApprovalRule
from finance_portal.controls import standings
from finance_portal.controls.admin_base import GuardedAdmin
from finance_portal.controls.models import Amendment
from finance_portal.core.origin import coming_from
from finance_portal.mail.models import Mail
from finance_portal.users.models import User
from tests.support.actions import funds, limit, make
from tests.support.rules import rule
from tests.users.steps import NEW_PASSWORD, TWICE, audited, is_in, sign_in, whole_log

from .steps import (
    LIMITS,
    RULES,
    USERS,
    add_user,
    decide,
    edit_user,
    latest,
    remove,
    save_rule,
    told,
)


@pytest.fixture
def firm(shop, usd_rule, make_user, operator):
    lena, gil = make_user("lena", "approver"), make_user("gil", "approver")
    limit(lena, shop.account)
    tea, plain = (Group.objects.create(name=name) for name in ("Tea", "Plain"))
    Limit.objects.create(group=tea).accounts.set([shop.other_account.id])
    gil.groups.add(tea), lena.groups.add(plain)
    limit(operator, shop.account)
    for user in (lena, operator):
        Authenticator.objects.create(user=user, type="totp", data={})
    return SimpleNamespace(
        rule=usd_rule,
        lena=lena,
        gil=gil,
        otto=operator,
        former=make_user("former", "admin", is_active=False),
        tea=tea,
        plain=plain,
        alder=shop.account.id,
        both=[shop.account.id, shop.other_account.id],
    )


def controls():
    return standings.of_everyone(), list(ApprovalRule.objects.values())


def set_limit(client, held, accounts):
    return client.post(f"{LIMITS}{held.pk}/change/", {"accounts": accounts}, follow=True)


LOOSENING = {
    "raise a threshold": lambda c, f: save_rule(c, f.rule, threshold="95000"),
    "narrow a rule to an account": lambda c, f: save_rule(c, f.rule, account=f.alder),
    "narrow a rule to a kind": lambda c, f: save_rule(c, f.rule, kind="transfer_out"),
    "count by account": lambda c, f: save_rule(c, f.rule, across_accounts="False"),
    "uncover mappings": lambda c, f: save_rule(c, f.rule, covers_open_spend="False"),
    "a currency's first threshold": lambda c, f: save_rule(c, currency="JPY"),
    "save a rule as new": lambda c, f: save_rule(c, f.rule, currency="JPY", _saveasnew="1"),
    "delete a rule": lambda c, f: remove(c, RULES, f.rule),
    "add an approver": lambda c, f: add_user(c, "kim", "approver"),
    "add an admin in a pop-up": lambda c, f: add_user(c, "kim", "admin", _popup="1"),
    "promote an operator": lambda c, f: edit_user(c, f.otto, role="approver"),
    "promote an approver": lambda c, f: edit_user(c, f.lena, role="admin"),
    "reactivate": lambda c, f: edit_user(c, f.former),
    "widen a limit": lambda c, f: set_limit(c, f.lena.limit, f.both),
    "widen a group's limit": lambda c, f: set_limit(c, f.tea.limit, f.both),
    "delete a limit": lambda c, f: remove(c, LIMITS, f.lena.limit),
    "delete a group's limit": lambda c, f: remove(c, LIMITS, f.tea.limit),
    "add a limit that adds up": lambda c, f: c.post(
        f"{LIMITS}add/", {"group": f.plain.pk, "accounts": f.both}, follow=True
    ),
    "join a limited group": lambda c, f: edit_user(c, f.lena, groups=[f.tea.pk]),
    "leave the limited group": lambda c, f: edit_user(c, f.gil, widen=True),
    "change an address": lambda c, f: edit_user(c, f.lena, email="adam2@example.com"),
    "clear an address": lambda c, f: edit_user(c, f.lena, email=""),
    "set a password": lambda c, f: c.post(f"{USERS}{f.lena.pk}/password/", TWICE, follow=True),
    "reset two-step": lambda c, f: c.post(f"{USERS}{f.lena.pk}/two-step/", follow=True),
}
IMMEDIATE = {
    "lower a threshold": lambda c, f: save_rule(c, f.rule, threshold="99"),
    "ask for two": lambda c, f: save_rule(c, f.rule, approvers=2),
    "add a higher tier": lambda c, f: save_rule(c, threshold="5000", approvers=2),
    "add a rule on fees": lambda c, f: save_rule(c, kind="fees", currency="", threshold=""),
    "add an operator": lambda c, f: add_user(c, "kim", "operator"),
    "demote": lambda c, f: edit_user(c, f.lena, role="viewer"),
    "deactivate": lambda c, f: edit_user(c, f.lena, is_active=False),
    "rename": lambda c, f: edit_user(c, f.lena, username="magdalena"),
    "narrow a limit": lambda c, f: set_limit(c, f.lena.limit, []),
    "free an operator": lambda c, f: remove(c, LIMITS, f.otto.limit),
    "an operator's password": lambda c, f: c.post(f"{USERS}{f.otto.pk}/password/", TWICE),
    "an operator's two-step": lambda c, f: c.post(f"{USERS}{f.otto.pk}/two-step/"),
}


@pytest.mark.parametrize("road", LOOSENING)
def test_loosening_waits_for_a_second_person(road, firm, adam, approver, signed_in):
    before = controls()

    page = LOOSENING[road](adam, firm).text

    assert "Nothing has changed yet" in page
    assert "You asked for it" in decide(adam, "approve").text
    assert (controls(), audited("user."), told("Approval needed")) == (before, [], ["april"])
    assert "Approved, and in effect" in decide(signed_in(approver), "approve").text
    assert controls() != before
    assert (latest().state, latest().params) == ("applied", {})
    assert audited("control_change.", "action", "actor") == [
        ("control_change.requested", "adam"),
        ("control_change.approval_refused", "adam"),
        ("control_change.applied", "april"),
    ]


@pytest.mark.parametrize("road", IMMEDIATE)
def test_the_rest_is_immediate(road, firm, adam, approver):
    before = controls()

    IMMEDIATE[road](adam, firm)

    assert controls() != before
    assert not Amendment.objects.exists()


def test_set_up_lasts_until_a_change_is_requested_under_a_rule(shop, admin, approver, signed_in):
    adam = signed_in(admin)
    make(admin, funds(shop.balance, 1))
    first = rule(100)
    save_rule(adam, first, threshold="200"), add_user(adam, "kim", "admin")
    assert (ApprovalRule.objects.get().threshold, User.objects.count()) == (200, 3)

    make(admin, funds(shop.balance, 1))
    remove(adam, RULES, first)
    assert ApprovalRule.objects.exists()

    decide(signed_in(approver), "approve")
    add_user(adam, "lee", "approver")
    assert (ApprovalRule.objects.count(), User.objects.count()) == (0, 3), "set-up is not back"


def test_admin_writes_controls_only_through_edits(rf, admin):
    """A new admin page, bulk action, inline or editable column must be looked at first."""
    request = rf.get("/")
    request.user = admin
    for model, page in site._registry.items():
        if page.has_change_permission(request) or page.has_add_permission(request):
            assert (page.get_actions(request), page.inlines, page.list_editable) == ({}, (), ())
        else:
            assert not page.has_delete_permission(request)
        if model in (User, Limit, ApprovalRule):
            assert isinstance(page, GuardedAdmin)
    assert Amendment not in site._registry


def test_a_bulk_deletion_is_not_taken(firm, adam):
    before = controls()
    for path, record in ((RULES, firm.rule), (LIMITS, firm.lena.limit)):
        adam.post(path, {"action": "delete_selected", "_selected_action": record.pk, "post": "yes"})
    assert controls() == before


def test_a_new_users_limit_is_on_the_same_form(shop, adam, approver, signed_in):
    add_user(adam, "kim", "operator", accounts=[shop.account.id])
    page = add_user(adam, "lee", "approver", accounts=[shop.other_account.id]).text
    assert "lee becomes an active approver, for 1 account." in page
    assert "Zelkova Tea" in page
    assert NEW_PASSWORD not in str(latest().params) + whole_log() + page

    decide(signed_in(approver), "approve")

    limits = [limit_of(User.objects.get(username=name)) for name in ("kim", "lee")]
    assert limits == [{shop.account.id}, {shop.other_account.id}]
    assert is_in(sign_in("lee", NEW_PASSWORD))
    assert audited("user.added", "note")[1] == f"Request {latest().reference}. Approved by april."


def test_a_restore_is_announced(db, admin, approver, operator):
    call_command("after_restore", stdout=io.StringIO())

    assert told("On the server: The users and rules of") == ["adam", "april"]


def test_a_request_from_the_server_says_so(shop, usd_rule, operator, approver):
    with coming_from("command line"):
        make(operator, funds(shop.balance, 500))

    assert "in their name by a command" in Mail.objects.get(to=approver.email).body


def test_commands_are_immediate_and_announced(firm, admin, signed_in, monkeypatch):
    for command in (["adduser", "kim", "--role=admin"], ["changepassword", "lena"]):
        monkeypatch.setattr("sys.stdin", io.StringIO(f"{NEW_PASSWORD}\n"))
        call_command(*command, "--password-stdin", stdout=io.StringIO())
    call_command("reset_two_step", "lena", stdout=io.StringIO())

    assert is_in(sign_in("kim", NEW_PASSWORD))
    assert is_in(sign_in("lena", NEW_PASSWORD))
    assert told("On the server: kim was added as admin") == ["adam", "gil", "lena"]
    assert told("On the server: The password of lena") == ["adam", "gil"]
    assert told("On the server: Two-step sign-in was reset for lena") == ["adam", "gil"]
    adam = signed_in(admin)
    assert "3 changes to users made on the server" in adam.get("/").text
    assert len(adam.get("/audit/?area=user&q=on+the+server").context["rows"]) == 3
