"""Making an operator is immediate, so it must not give its maker a second pair of hands."""

import pytest

from finance_portal.core.errors import NotAllowed
from finance_portal.users.models import User
from tests.support.actions import approve, funds, make, submit
from tests.support.rules import asked_of, rule
from tests.users.steps import TWICE, audited

from .steps import LIMITS, USERS, add_user, decide, edit_user, save_rule, told


def added(client, name, role="operator"):
    add_user(client, name, role)
    return User.objects.get(username=name)


def test_nobody_approves_for_a_user_whose_sign_in_they_set(
    shop, adam, admin, operator, approver, signed_in
):
    adam.post(f"{USERS}{operator.pk}/password/", TWICE)
    for user in (added(adam, "kim"), operator):
        batch = submit(user, funds(shop.balance, 250_000))
        with pytest.raises(NotAllowed, match=f"adam set the sign-in of {user}.*another approver"):
            approve(admin, batch)
        assert "Approve: Add" not in adam.get("/approvals/").text
        assert approve(approver, batch)
    assert told("A user was changed") == ["april", "april"]


def test_nor_as_an_approver_whom_they_made(shop, adam, admin, operator, approver, signed_in):
    add_user(adam, "kim", "approver"), decide(signed_in(approver), "approve")
    kim = User.objects.get(username="kim")
    rule(1000, approvers=2)
    own, ottos = (submit(user, funds(shop.balance, 250_000)) for user in (admin, operator))
    approve(admin, ottos)

    for batch in (own, ottos):
        with pytest.raises(NotAllowed, match="adam set the sign-in of kim"):
            approve(kim, batch)
    with pytest.raises(NotAllowed, match=r"adam set the sign-in of lee.*another approver"):
        approve(kim, submit(added(adam, "lee"), funds(shop.second, 500)))


def test_a_new_approver_who_chooses_their_own_password_is_another_person(
    shop, adam, approver, signed_in
):
    page = add_user(adam, "kim", "approver", password1="", password2="").text
    assert "Whoever reads mail to kim@example.com can sign in as kim." in page
    assert "chose the password" not in page
    decide(signed_in(approver), "approve")

    kim = User.objects.get(username="kim")

    assert approve(kim, submit(added(adam, "lee"), funds(shop.second, 500)))


def test_two_admins_whose_passwords_one_chose_do_not_second_each_other(
    adam, usd_rule, approver, signed_in
):
    for name in ("kim", "lee"):
        add_user(adam, name, "admin"), decide(signed_in(approver), "approve")
    kim, lee = (signed_in(User.objects.get(username=name)) for name in ("kim", "lee"))

    save_rule(kim, usd_rule, threshold="95000")

    assert "you do not count as a second person" in decide(lee, "approve").text


@pytest.mark.parametrize("road", ["deactivate", "limit"])
def test_putting_the_other_approver_aside_does_not_end_the_wait(
    road, shop, adam, admin, approver, signed_in, clock
):
    kim = added(adam, "kim")
    clock(hours=25)
    if road == "limit":
        values = {"user": approver.pk, "accounts": [shop.other_account.id]}
        signed_in(admin).post(f"{LIMITS}add/", values)
    else:
        edit_user(signed_in(admin), approver, is_active=False)
    batch = submit(kim, funds(shop.balance, 250_000))
    clock(hours=23)
    with pytest.raises(NotAllowed, match="24 hours after adam took rights from april"):
        approve(admin, batch)

    clock(hours=1, minutes=1)

    assert approve(admin, batch)
    assert told("A request was approved without a second person") == ["april"]
    assert "and nobody else could approve it" in audited("change.approved", "note")[0]


def test_a_user_kept_for_later_is_no_secret(adam, admin, approver, signed_in, clock):
    kim = added(adam, "kim", "viewer")
    edit_user(adam, kim, is_active=False)
    adam.post(f"{USERS}{kim.pk}/password/", TWICE)
    edit_user(adam, kim, username="apri1", is_active=False)
    assert told("A user was changed") == ["april"] * 3
    clock(days=30)

    page = edit_user(signed_in(admin), kim, role="approver").text

    assert "adam set the sign-in of kim" in page


def test_the_only_approver_may_after_a_day(shop, adam, admin, clock):
    batch = submit(added(adam, "kim"), funds(shop.balance, 500))
    with pytest.raises(NotAllowed, match="24 hours"):
        approve(admin, batch)

    clock(hours=24, minutes=1)

    assert approve(admin, batch)


def test_their_days_add_up_for_a_week(shop, adam, admin, operator, clock):
    kim, lee = added(adam, "kim"), added(adam, "lee")
    make(kim, funds(shop.balance, 100))

    assert [asked_of(user, funds(shop.second, 1))[0] for user in (lee, admin, operator)] == [
        1,
        1,
        0,
    ]
    assert "whose sign-in the same person set" in asked_of(lee, funds(shop.second, 1))[1]
    clock(days=7, minutes=1)
    make(kim, funds(shop.balance, 100))
    assert asked_of(lee, funds(shop.second, 1))[0] == 0


def test_two_admins_who_helped_the_same_clerk_are_still_two(
    shop, adam, admin, operator, make_user, signed_in
):
    nora = make_user("nora", "admin")
    for client in (adam, signed_in(nora)):
        client.post(f"{USERS}{operator.pk}/password/", TWICE)

    assert approve(nora, submit(admin, funds(shop.balance, 500)))
    assert "waits here for a second person" in add_user(adam, "kim", "approver").text


def test_a_team_made_during_set_up_can_start_work(shop, admin, signed_in):
    kim, _ = added(signed_in(admin), "kim"), rule(100)

    assert approve(admin, submit(kim, funds(shop.balance, 500)))
