"""The index only saves time: a search finds the same with it, past it and without it."""

import pytest
from django.core.management import call_command
from django.db import connection

from balances.filters import BalanceFilter
from balances.models import Balance
from finance_portal.core import text_index
from tests.support.actions import refresh
from tests.support.database import run_sql

NAME = 'Été "50%" 抹茶の会 a_b* Brand™'


def names(text):
    return [each.name for each in BalanceFilter({"q": text}, Balance.objects.all()).qs]


@pytest.fixture
def renamed(shop, world):
    world.edit_balance(shop.second.id, name=NAME)
    refresh()


def test_a_renamed_record_is_found_by_its_new_name_alone(renamed):
    for text in ("ete", '"50%"', "抹茶の", "抹", "a_b*", "brand™", "alder ete"):
        assert names(text) == [NAME], text
    assert names("summer") == names("axb") == names("ete OR spring") == []


def test_a_word_with_too_many_candidates_is_still_found(renamed, monkeypatch):
    monkeypatch.setattr(text_index, "MOST_CANDIDATES", 1)

    assert len(names("alder")) == 5


def test_search_works_without_the_index_and_migrate_makes_it_again(renamed):
    index = "balances_balance_trigrams"
    if connection.vendor == "sqlite":
        triggers = (f"DROP TRIGGER {index}_{event}" for event in ("insert", "update"))
        run_sql(*triggers, f"DROP TABLE {index}")
    else:
        run_sql(f"DROP INDEX {index}")
    assert names("ete") == [NAME]

    call_command("migrate", verbosity=0)

    assert names("ete") == [NAME]
    with connection.cursor() as cursor:
        indexes = connection.introspection.get_constraints(cursor, "balances_balance")
    assert index in [*indexes, *connection.introspection.table_names()]
