import pytest

from tests.support.actions import funds, make
from tests.support.rules import rule


@pytest.fixture
def usd_rule(shop, make_user):
    """A rule for more than $100, and a first change under it, which ends set-up."""
    found = rule(100)
    make(make_user("first"), funds(shop.second, 1))
    return found


@pytest.fixture
def adam(usd_rule, admin, signed_in):
    """An admin's browser, after set-up."""
    return signed_in(admin)
