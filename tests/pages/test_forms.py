import uuid

import pytest

from finance_portal.audit.models import Entry
from finance_portal.changes.models import ApprovalRule
from tests.support.actions import refresh


@pytest.fixture
def post(shop, operator, signed_in):
    client = signed_in(operator)

    def send(path, **fields):
        return client.post(path, {"key": uuid.uuid4(), "step": "confirm"} | fields)

    send.client = client
    return send


@pytest.mark.parametrize("typed", ["5,000", "$5,000.00", "5000", " 5.000,00 ", "USD 5 000"])
def test_amounts_as_people_type_them(post, shop, typed):
    post(f"/balances/{shop.balance.id}/add-funds/", amount=typed, memo="x")

    assert shop.balance.deposited == 6000


@pytest.mark.parametrize(
    "typed", ["", "0", "-5", "5.001", "1.000", "€5", "1e3", "NaN", "5,00,0", "9" * 5000]
)
def test_a_bad_amount_is_named_beside_its_field_and_the_rest_kept(post, shop, typed):
    response = post(f"/balances/{shop.balance.id}/add-funds/", amount=typed, memo="Keep me")

    assert list(response.context["form"].errors) == ["amount"]
    assert 'value="Keep me"' in response.text
    assert shop.balance.deposited == 1000


@pytest.mark.parametrize("fields", [{}, {"deposited": "5", "uncapped": "on"}])
def test_an_empty_deposit_is_not_uncapped(post, shop, fields):
    response = post(
        f"/accounts/{shop.account.id}/new-balance/",
        name="N",
        start_date="2026-01-01",
        spend_type="onsite",
        **fields,
    )

    assert "Either enter a deposit or tick Uncapped." in response.text


def test_an_untouched_form_changes_nothing(post, shop, world):
    world.edit_balance(shop.balance.id, memo=" Two\nlines ")
    refresh()
    path = f"/balances/{shop.balance.id}/edit/"
    shown = post.client.get(path).context["form"].initial

    response = post(path, **shown | {"memo": " Twolines ", "step": "review"})

    assert "Nothing would change." in response.text


def test_a_read_only_balance_says_why(post, shop):
    for path in ("", "add-funds/", "edit/"):
        page = post.client.get(f"/balances/{shop.criteo_billed.id}/{path}").text
        assert "Billed by Criteo: edit it in Commerce Max." in page
        assert 'value="review"' not in page


def test_approval_rules_are_set_in_the_admin_and_audited(shop, admin, signed_in):
    client, fields = signed_in(admin), {"kind": "funds", "currency": "USD", "approvers": 1}
    assert (
        "both a currency and a threshold"
        in client.post("/admin/changes/approvalrule/add/", fields).text
    )

    client.post("/admin/changes/approvalrule/add/", fields | {"threshold": "100"})
    path = f"/admin/changes/approvalrule/{ApprovalRule.objects.get().pk}"
    client.post(f"{path}/change/", fields | {"threshold": "900"})
    client.post(f"{path}/delete/", {"post": "yes"})

    added, changed, removed = Entry.objects.filter(action__startswith="approval_rule").order_by(
        "number"
    )
    assert (
        changed.before
        == added.after
        == {"Rule": "Any movement of money above $100.00: one to approve"}
    )
    assert (removed.actor, removed.before) == ("adam", changed.after)
