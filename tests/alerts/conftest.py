import pytest

from tests.support.actions import refresh


@pytest.fixture
def quiet(shop):
    """The shop with nothing to raise an alert about."""
    shop.unmapped.status = "inactive"
    refresh()
    return shop
