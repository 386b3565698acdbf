import pytest

from balances.topups.models import Rule
from finance_portal.audit.models import Entry
from finance_portal.changes.models import ApprovalRule, Change
from tests.support.actions import approve, limit, our_writes, refresh, work
from tests.topups.rules import set_rule


@pytest.fixture
def fill_in(shop, operator, signed_in):
    """Goes through the dialog, confirming if it comes to a review."""

    def post(balance=shop.second, **values):
        client, url = signed_in(operator), f"/balances/{balance.id}/top-up/"
        shown = {f.name: f.value() or "" for f in client.get(url).context["form"]}
        response = client.post(url, shown | values | {"step": "review"})
        if 'value="confirm"' in response.text:
            return client.post(url, shown | values | {"step": "confirm"})
        return response

    return post


@pytest.fixture
def guarded(shop, operator):
    """A running rule whose ceiling of 100 has since come to need approval."""
    set_rule(operator, shop.second, below_days=5)
    ApprovalRule.objects.create(currency="USD", threshold=50, approvers=1)
    return Rule.objects.values().get()


def test_a_new_rule_needs_the_approval_of_its_ceiling(fill_in, world, operator, approver):
    ApprovalRule.objects.create(currency="USD", threshold=1000, approvers=1)
    fill_in(below_amount="10", amount="50", ceiling="1,000.01")
    assert not Rule.objects.exists()
    approve(approver, Change.objects.get().batch)
    work()
    rule = Rule.objects.get()
    assert (str(rule.ceiling), rule.owner, rule.enabled) == ("1000.0100", operator, True)
    assert our_writes(world) == []


@pytest.mark.parametrize(
    "more",
    [
        {"ceiling": "101"},
        {"amount": "41"},
        {"below_days": "6"},
        {"below_amount": "601", "ceiling": "99"},
    ],
    ids=str,
)
def test_anything_more_or_sooner_awaits_approval(guarded, fill_in, more):
    fill_in(**more)
    assert Change.objects.latest("pk").state == "awaiting_approval"
    assert Rule.objects.values().get() == guarded


def test_lowering_is_immediate_and_audited(guarded, fill_in):
    fill_in(ceiling="80", below_days="")
    assert (Rule.objects.get().ceiling, Change.objects.count()) == (80, 1)
    entry = Entry.objects.get(action="top_up_rule.lowered")
    assert entry.after == {"Monthly ceiling": "$80.00", "Days left under": "Not set"}


def test_off_is_immediate_and_on_again_awaits_approval(guarded, fill_in, shop, operator, signed_in):
    signed_in(operator).post(f"/balances/{shop.second.id}/top-up/off/")
    assert Entry.objects.filter(action="top_up_rule.switched_off").exists()
    fill_in(ceiling="80")
    assert not Rule.objects.get().enabled
    assert Change.objects.latest("pk").state == "awaiting_approval"


def test_bad_terms_are_refused_with_their_cause(fill_in, shop):
    good = {"below_amount": "10", "amount": "5", "ceiling": "50"}
    for values, words in [
        ({"below_amount": ""}, "Give an amount or a number of days"),
        ({"amount": "-5"}, "above zero"),
        ({"amount": "0"}, "above zero"),
        ({"ceiling": "4"}, "at least one top-up"),
        ({"below_days": "91"}, "less than or equal to 90"),
        ({"balance": shop.uncapped}, "Uncapped"),
        ({"balance": shop.criteo_billed}, "Billed by Criteo"),
    ]:
        assert words in fill_in(**good | values).text
    assert not Change.objects.exists()


def test_viewers_and_strangers_cannot_touch_a_rule(guarded, shop, viewer, approver, signed_in):
    limit(approver, shop.other_account)
    url = f"/balances/{shop.second.id}/top-up/"
    for user, status in ((viewer, 403), (approver, 404)):
        signed_in(user).post(f"{url}off/")
        assert signed_in(user).get(url).status_code == status
    assert Rule.objects.values().get() == guarded
    assert "Summer" in signed_in(viewer).get("/top-ups/").text
    assert "Summer" not in signed_in(approver).get("/top-ups/").text


def test_an_outside_deposit_the_size_of_the_ceiling_is_not_taken_for_the_rule(guarded, shop, world):
    world.change_funds(shop.second.id, 100)
    refresh()
    assert not Change.objects.get().history.exists()
    assert Entry.objects.filter(action="outside_change.found").exists()
