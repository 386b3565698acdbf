import pytest

from tests.support.api import caller


@pytest.fixture
def erp(shop, operator):
    """A program with an operator's token."""
    return caller(operator)
