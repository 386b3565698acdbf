"""Other folders' tests again, with every awkward option of the sandbox on."""

import pytest

from tests.statements.conftest import *  # noqa: F403


@pytest.fixture
def awkward():
    return True
