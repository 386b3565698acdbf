import pytest

from tests.billing.releasing import billing  # noqa: F401
from tests.statements.conftest import books, spring  # noqa: F401
from tests.webhooks.receiver import receiving, subscribe


@pytest.fixture
def receiver():
    with receiving() as server:
        yield server


@pytest.fixture
def endpoint(admin, receiver):
    return subscribe(admin, receiver)[0]
