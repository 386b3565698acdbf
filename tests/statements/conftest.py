from datetime import UTC, datetime

import pytest
import time_machine

from tests.statements.books import Books


@pytest.fixture
def books(world):
    with time_machine.travel(datetime(2027, 1, 10, 12, tzinfo=UTC)) as traveller:
        yield Books(world, traveller)


@pytest.fixture
def spring(books, world):
    """A balance with a whole January and February behind it. It is now early on 1 March."""
    balance = books.add("Spring", 1000, po_number="PO-1")
    books.read()
    world.spend(balance.id, 100)
    books.read("2027-02-01 05:02")
    books.go("2027-02-10 12:00")
    world.change_funds(balance.id, 500, memo="February top-up")
    world.change_funds(balance.id, -50)
    world.spend(balance.id, 300)
    books.read("2027-03-01 05:02")
    return balance
