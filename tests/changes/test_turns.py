"""Nobody waits for the end of someone else's large batch."""

import pytest

from finance_portal.changes import requesting
from finance_portal.changes.models import Change
from tests.support.actions import funds, our_writes, refresh, submit, work


@pytest.fixture
def balances(shop, world):
    third = world.add_balance(account_id=shop.balance.account_id, name="Third", deposited=100)
    refresh()
    return shop.balance, shop.second, third


def rows(balance, *amounts):
    return [funds(balance, amount) for amount in amounts]


def sent():
    return [int(each.amount) for each in Change.objects.filter(state="applied").order_by("sent_at")]


def test_batches_take_turns(balances, operator, approver, world):
    first, second, third = balances
    submit(operator, *rows(first, 1, 2, 3, 4, 5))
    submit(approver, *rows(second, 11, 12, 13))
    submit(approver, *rows(third, 21))

    work()

    assert sent() == [1, 11, 21, 2, 12, 3, 13, 4, 5]
    assert len(our_writes(world)) == 9


def test_a_change_brings_forward_the_rows_that_it_waits_for(balances, operator, approver):
    first, second, third = balances
    submit(operator, *rows(first, 1, 2, 3, 4, 5), *rows(second, 6, 7))
    submit(approver, *rows(second, 11))
    submit(approver, *rows(third, 21, 22))

    work()

    assert sent() == [1, 6, 21, 2, 7, 22, 3, 11, 4, 5]


def test_a_batch_that_cannot_go_on_costs_the_others_no_turn(balances, operator):
    first, second, third = balances
    submit(operator, *rows(first, 1, 2, 3))
    submit(operator, *rows(second, 11, 12, 13))
    stuck = submit(operator, *rows(third, 21, 22))
    Change.objects.filter(batch=stuck).update(due_at="2999-01-01T00:00Z")

    work()

    assert sent() == [1, 11, 2, 12, 3, 13]


def test_its_pages_say_how_much_is_ahead_of_it(shop, operator, approver, signed_in):
    earlier = submit(operator, *rows(shop.balance, 1, 2, 3, 4, 5)).changes.earliest("pk")
    client = signed_in(approver)
    change = submit(approver, *rows(shop.balance, 11)).changes.get()

    page = client.get(change.get_absolute_url()).text

    assert f"{earlier.reference}</a>, an earlier change to the same record, and 4 more." in page
    assert "on its way" in client.get(earlier.get_absolute_url()).text


def test_a_preview_counts_the_unfinished_changes_that_it_does_not_name(shop, operator):
    submit(operator, *rows(shop.balance, 1, 2, 3, 4, 5))

    (draft,) = requesting.preview(actor=operator, proposals=rows(shop.balance, 11)).drafts

    assert len(draft.cautions) == 4
    assert draft.cautions[-1].text == "These figures also leave out 2 other unfinished changes."
