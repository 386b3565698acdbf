"""Suggested amounts, for one balance or several. It is midday on 9 June, so half a day is left."""

import re
import uuid
from datetime import date
from decimal import Decimal

import pytest

from balances.forecasts.suggestions import suggest
from balances.models import Balance
from balances.selectors import MOST_FUNDED_AT_ONCE
from finance_portal.changes.models import ApprovalRule, Batch
from tests.forecasts.past import has_spent
from tests.support.actions import funds, limit, mirrored, submit
from tests.support.forms import hidden_fields

SEVERAL = "/balances/add-funds/"


@pytest.fixture
def spring(shop):
    """749.75 remains, and 100 goes each day."""
    return has_spent(shop.balance, daily=100)


def suggested(balance, **values):
    vars(balance).update(values)
    return [(round(each.amount), each.until) for each in suggest([balance])[balance.pk]]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({}, [(2300, date(2027, 7, 9))]),
        ({"end_date": date(2027, 6, 19)}, [(300, date(2027, 6, 19))]),
        ({"end_date": date(2027, 7, 19)}, [(3300, date(2027, 7, 19)), (2300, date(2027, 7, 9))]),
        ({"end_date": date(2027, 6, 11)}, [(0, date(2027, 6, 11))]),
        ({"remaining": Decimal(0), "spent": Decimal(1020)}, [(3070, date(2027, 7, 9))]),
        ({"end_date": date(2027, 6, 1)}, []),
        ({"daily_spend": None}, []),
        ({"billing": "bill_by_criteo"}, []),
    ],
)
def test_it_reaches_the_end_or_thirty_days(spring, values, expected):
    assert suggested(spring, **values) == expected


def test_what_is_already_requested_for_that_time_counts(shop, spring, operator):
    ApprovalRule.objects.create()
    submit(operator, funds(shop.balance, 1000))
    submit(operator, funds(shop.balance, 500, effective_on=date(2027, 8, 1)))

    assert suggested(spring) == [(1300, date(2027, 7, 9))]


def test_only_a_link_that_asks_for_it_fills_it_in(spring, operator, signed_in):
    client, path = signed_in(operator), f"/balances/{spring.pk}/add-funds/"

    assert client.get(path).context["form"]["amount"].value() is None
    assert client.get(f"{path}?suggested").context["form"]["amount"].value().startswith("2,300.")


def test_several_balances_are_one_request(shop, spring, operator, signed_in):
    client = signed_in(operator)
    ids = [each.id for each in (shop.balance, shop.second, shop.other_balance, shop.uncapped)]
    opened = client.get(SEVERAL, {"chosen": ids})
    form = opened.context["form"]
    assert [bool(form[f"amount_{each}"].value()) for each in ids] == [True, False, False, False]
    typed = hidden_fields(opened) | {"memo": "June", f"amount_{ids[0]}": "2,300"}

    wrong = client.post(SEVERAL, typed | {f"amount_{ids[2]}": "5.50", f"amount_{ids[3]}": "1"})
    review = client.post(SEVERAL, typed | {f"amount_{ids[2]}": "¥5,000"})
    done = client.post(SEVERAL, hidden_fields(review) | {"step": "confirm"})

    assert "JPY has no decimals" in wrong.text
    assert "Always on of Alder Foods: Uncapped" in wrong.text
    assert "Left out, without an amount: Always on of Alder Foods, Summer of" in review.text
    batch = Batch.objects.get()
    assert (batch.title, done["Location"]) == ("Add funds to 2 balances", batch.get_absolute_url())
    assert [mirrored(b).deposited for b in (shop.balance, shop.other_balance)] == [3300, 95000]


def test_the_review_of_several_gives_each_amount_and_names_a_repeat(shop, operator, signed_in):
    submit(operator, funds(shop.second, 7))
    amounts = {shop.balance.id: "12", shop.second.id: "7", shop.other_balance.id: "3,000"}
    client = signed_in(operator)
    fields = hidden_fields(client.get(SEVERAL, {"chosen": list(amounts)})) | {"memo": "June"}

    review = client.post(SEVERAL, fields | {f"amount_{key}": n for key, n in amounts.items()})

    assert re.findall(r"<strong>(\+.+?)<", review.text) == ["+$12.00", "+$7.00", "+¥3,000"]
    assert re.search(r"may be a duplicate.+\s+<small>Summer of Alder Foods<", review.text)


def test_nothing_too_many_and_others_balances_are_refused(shop, operator, signed_in, world):
    limit(operator, shop.other_account)
    client, key = signed_in(operator), shop.balance.id
    fields = {"key": uuid.uuid4(), "step": "confirm", "memo": "x", f"amount_{key}": "5"}

    assert "Tick at least one" in client.get(SEVERAL, {"chosen": [key, "\x00"]}).text
    assert "at most 200" in client.get(SEVERAL, {"chosen": range(MOST_FUNDED_AT_ONCE + 1)}).text
    assert "at least one balance" in client.post(SEVERAL, fields | {"balances": key}).text
    assert (world.ledger, Balance.objects.get(pk=key).deposited) == ([], 1000)
