import json
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.forecasts.past import has_spent
from tests.support.actions import mirrored, refresh


def test_a_new_balance_says_that_there_is_too_little_data(shop, viewer, signed_in):
    page = signed_in(viewer).get(f"/balances/{shop.balance.id}/").text
    assert "Too little data for a forecast" in page


@pytest.mark.parametrize(("ends_in", "words"), [(9, "Needed to reach"), (2, "Will expire unused")])
def test_the_end_date_decides_between_needed_and_unused(
    shop, world, viewer, signed_in, ends_in, words
):
    end_date = mirrored(shop.second).account.today() + timedelta(days=ends_in)
    world.edit_balance(shop.second.id, end_date=end_date)
    refresh()
    has_spent(shop.second, daily=100)
    response = signed_in(viewer).get(f"/balances/{shop.second.id}/")
    found = response.context["forecast"]
    assert words in response.text
    assert 'class="projected"' in response.text
    assert round((found.unused or 0) - (found.needed or 0), -1) == 450 - 100 * ends_in


def test_a_deposit_is_marked_and_is_in_the_table(shop, world, viewer, signed_in):
    has_spent(shop.second, daily=100)
    world.change_funds(shop.second.id, 321)
    refresh()
    page = signed_in(viewer).get(f"/balances/{shop.second.id}/").text
    assert ": +$321.00</title></circle>" in page
    assert '<td class="num">$821.00</td>' in page


def test_the_list_and_export_sort_and_filter_by_days_left(shop, viewer, signed_in):
    has_spent(shop.second, daily=100)
    has_spent(shop.balance, daily=10)
    client = signed_in(viewer)

    def names(query):
        return [each.name for each in client.get(f"/balances/?{query}").context["rows"]]

    assert names("sort=days")[:2] == ["Summer", "Spring"]
    assert names("sort=-days")[:2] == ["Spring", "Summer"]
    assert names("days=7") == ["Summer"]
    url = client.get("/balances/").context["export_url"]
    (row,) = json.loads(client.get(f"{url}?format=json&days=7").getvalue())
    assert (row["days_left"], row["daily_spend"]) == (5, "100.00")


def test_the_overview_shows_spend_without_reading_observations(shop, viewer, signed_in):
    has_spent(shop.second, daily=100)
    client = signed_in(viewer)
    with CaptureQueriesContext(connection) as captured:
        page = client.get("/").text
    assert "Running out first" in page
    assert "$1,400.00" in page
    assert not any("observation" in each["sql"] for each in captured)
