from allauth.mfa.models import Authenticator

from finance_portal.audit import log
from finance_portal.celery import app
from finance_portal.changes.models import ApprovalRule
from finance_portal.controls import amending, seconding
from finance_portal.controls.models import Amendment
from finance_portal.users.models import User
from tests.support.actions import in_parallel, limit
from tests.support.rules import rule
from tests.users.steps import TWICE, audited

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


def threshold():
    return ApprovalRule.objects.get().threshold


def test_the_card_says_what_would_pass(adam, usd_rule, approver, signed_in):
    save_rule(adam, usd_rule, threshold="95000")
    april = signed_in(approver)

    page = april.get("/approvals/").text

    assert "In USD: any movement of money of up to $95,000.00 would need no approval" in page
    assert "1 request awaiting your approval" in april.get("/").text
    assert "awaiting your approval" not in adam.get("/").text
    assert "Loosens a control" in april.get("/approvals/?q=95,000+adam").text
    assert "Nothing matches" in april.get("/approvals/?q=password").text


def test_someone_the_requester_just_set_up_is_no_second_person(
    adam, usd_rule, approver, operator, signed_in, clock, admin
):
    april = signed_in(approver)
    add_user(adam, "kim", "admin"), decide(april, "approve")
    edit_user(adam, operator, role="approver"), decide(april, "approve")
    kim = User.objects.get(username="kim")

    save_rule(adam, usd_rule, threshold="900")
    for user, what in ((kim, "rights of kim"), (operator, "rights of otto")):
        assert f"adam set the {what}" in decide(signed_in(user), "approve").text
    save_rule(signed_in(kim), usd_rule, threshold="800")
    assert "adam set the sign-in of kim" in decide(adam, "approve").text
    assert threshold() == 100

    clock(days=7, minutes=1)
    save_rule(signed_in(admin), usd_rule, threshold="700")
    decide(signed_in(kim), "approve")
    assert threshold() == 700


def test_alone_it_takes_a_day_and_all_are_told(adam, usd_rule, viewer, signed_in, clock):
    assert "takes effect in 24 hours" in save_rule(adam, usd_rule, threshold="900").text
    assert told("A control loosens in 24 hours") == ["adam", "first", "vera"]
    assert "1 control will loosen" in signed_in(viewer).get("/").text

    clock(hours=23, minutes=58), amending.apply_due()
    assert threshold() == 100
    clock(minutes=3)
    assert in_parallel(amending.apply_due, amending.apply_due) == [None, None]

    assert threshold() == 900
    assert told("A control was loosened") == ["adam", "first", "vera"]
    assert audited("approval_rule.changed", "actor") == ["adam"]


def test_the_workers_end_the_day(adam, usd_rule, clock):
    save_rule(adam, usd_rule, threshold="900")
    app.loader.import_default_modules()
    clock(hours=24, minutes=1)

    app.tasks[app.conf.beat_schedule["controls.apply_due"]["task"]].apply().get()

    assert threshold() == 900


def test_a_limited_approver_can_stop_what_they_may_not_read(
    shop, adam, usd_rule, approver, signed_in
):
    limit(approver, shop.other_account)
    save_rule(adam, usd_rule, account=shop.account.id)
    april = signed_in(approver)
    assert decide(april, "approve").status_code == 404
    assert "Nothing matches" in april.get("/approvals/?q=alder").text

    for page in (
        april.get("/approvals/"),
        decide(april, "decline", reason=""),
        decide(april, "decline", reason="Nobody asked me"),
    ):
        assert "A request that names other accounts" in page.text
        assert "Alder" not in page.text

    assert latest().state == "declined"
    assert "Alder" not in april.get("/audit/").text


def test_with_a_second_person_time_alone_loosens_nothing(adam, usd_rule, approver, clock):
    save_rule(adam, usd_rule, threshold="900")
    for days, state in ((2, "waiting"), (6, "lapsed")):
        clock(days=days), amending.apply_due()
        assert (threshold(), latest().state) == (100, state)
    assert told("Your request lapsed") == ["adam"]


def test_removing_the_second_person_starts_the_day_and_they_hear_of_it(
    adam, admin, usd_rule, approver, signed_in, clock
):
    save_rule(adam, usd_rule, threshold="900")
    clock(days=2)

    edit_user(signed_in(admin), approver, is_active=False, email="elsewhere@example.com")
    amending.apply_due()

    assert (threshold(), latest().alone) == (100, True)
    assert told("A user was changed: april") == ["april"]
    assert "april" in told("A control loosens in 24 hours")


def test_a_second_person_who_turns_up_stops_the_clock(adam, usd_rule, make_user, clock):
    save_rule(adam, usd_rule, threshold="900")
    make_user("nora", "approver")

    clock(hours=25), amending.apply_due()

    assert (threshold(), latest().alone, told("Approval needed")) == (100, False, ["nora"])


def test_a_locked_out_approver_is_not_stuck_and_can_object(adam, approver, signed_in, clock, admin):
    Authenticator.objects.create(user=approver, type="totp", data={})
    adam.post(f"{USERS}{approver.pk}/two-step/")
    april = signed_in(approver)
    assert "It is about you" in decide(april, "approve").text
    assert "required" in decide(april, "decline", reason="").text
    decide(april, "decline", reason="I have my phone")
    clock(hours=25), amending.apply_due()
    assert Authenticator.objects.exists()

    signed_in(admin).post(f"{USERS}{approver.pk}/two-step/")
    clock(hours=25), amending.apply_due()

    assert not Authenticator.objects.exists()


def test_who_may_see_and_decide(shop, adam, usd_rule, approver, operator, make_user, signed_in):
    limit(lena := make_user("lena", "approver"), shop.other_account)
    save_rule(adam, usd_rule, account=shop.account.id)
    assert "Alder" not in signed_in(lena).get("/approvals/").text
    assert decide(signed_in(lena), "decline", reason="x").status_code == 404
    assert told("Someone asks to loosen a control") == ["lena"]
    assert "Only an approver" in decide(signed_in(operator), "approve").text
    assert decide(signed_in(operator), "decline", reason="x").status_code == 403
    assert "Only its requester" in decide(signed_in(approver), "withdraw").text

    save_rule(adam, usd_rule, threshold="900")
    assert "only by those who see every account" in decide(signed_in(lena), "approve").text
    decide(adam, "withdraw")

    assert "no longer waiting" in decide(signed_in(approver), "approve").text
    assert list(Amendment.objects.values_list("state", flat=True)) == ["withdrawn"] * 2
    assert threshold() == 100


def test_what_is_approved_is_what_was_shown(shop, adam, operator, approver, signed_in):
    """An operator's limit and password can be set at once, also while their promotion waits."""
    limit(operator, shop.account)
    edit_user(adam, operator, role="approver")
    april = signed_in(approver)

    for trick, words in (
        (lambda: remove(adam, LIMITS, operator.limit), "approver, for every account"),
        (lambda: adam.post(f"{USERS}{operator.pk}/password/", TWICE), "set the sign-in of otto"),
    ):
        seal = seconding.seal(latest())
        trick()
        page = decide(april, "approve", seal=seal).text
        assert "Its effects changed" in page
        assert words in page

    assert User.objects.get(pk=operator.pk).role == "operator"


def test_one_loosening_shows_in_the_effects_of_the_next(adam, usd_rule, approver, signed_in):
    higher = rule(1000)
    remove(adam, RULES, usd_rule)
    first = latest()
    save_rule(adam, higher, threshold="5000")
    assert not Amendment.objects.exclude(pk=first.pk).exists(), "the lower rule still holds"

    assert "of up to $5,000.00 would need no approval" in latest().effects[0].text
    assert "Its effects changed" in decide(signed_in(approver), "approve", first).text


def test_a_request_lapses_when_it_no_longer_stands(adam, admin, usd_rule, make_user, signed_in):
    other = signed_in(make_user("nora", "admin"))
    for ask, meanwhile, words in (
        (
            lambda: save_rule(adam, usd_rule, threshold="900"),
            lambda: save_rule(other, usd_rule, threshold="50"),
            "has changed since",
        ),
        (
            lambda: add_user(adam, "kim", "approver"),
            lambda: add_user(other, "kim", "viewer"),
            "already exists",
        ),
        (
            lambda: add_user(adam, "lee", "approver"),
            lambda: log.record("backup.restored", actor=None),
            "restored from a backup",
        ),
        (
            lambda: add_user(adam, "lee", "approver"),
            lambda: edit_user(other, admin, role="approver"),
            "adam may no longer",
        ),
    ):
        ask(), meanwhile()
        assert words in decide(other, "approve").text
        assert latest().state == "lapsed"
    assert (threshold(), User.objects.filter(role="approver").get()) == (50, admin)
