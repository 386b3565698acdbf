from datetime import timedelta

import pytest

from finance_portal.changes.models import ApprovalRule
from tests.support.actions import approve, funds, mirrored, state_of, submit


@pytest.mark.parametrize("number", [1, 2])
def test_cancelling_asks_first_once_it_is_approved(shop, operator, approver, signed_in, number):
    ApprovalRule.objects.create()
    later = mirrored(shop.balance).account.today() + timedelta(days=3)
    asked = [funds(each, 5, effective_on=later) for each in (shop.balance, shop.second)[:number]]
    client, batch = signed_in(operator), submit(operator, *asked)
    change = batch.changes.first()
    page = (change if number == 1 else batch).get_absolute_url()
    assert 'name="unasked"' in client.get(page).text
    approve(approver, batch)

    stale_button = client.post(f"{page}cancel/", {"unasked": "1"})

    assert ("april approved" in stale_button.text, state_of(change)) == (True, "scheduled")
    assert 'name="unasked"' not in client.get(page).text
    client.post(f"{page}cancel/")
    assert state_of(change) == "cancelled"
    assert "too late" in client.get(f"{page}cancel/").text


def test_cancelling_many_asks_first(shop, operator, signed_in):
    client = signed_in(operator)
    batch = submit(operator, *(funds(shop.balance, amount) for amount in (1, 2, 3)))
    page = batch.get_absolute_url()

    assert 'name="unasked"' not in client.get(page).text
    assert "Cancel 3 changes?" in client.post(f"{page}cancel/", {"unasked": "1"}).text
    assert not batch.changes.filter(state="cancelled")
