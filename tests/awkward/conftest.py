"""Other folders' tests again, with every awkward option of the sandbox on."""

import pytest
from django.test import override_settings

from finance_portal.sync.services import refresh_now
from tests.statements.conftest import *  # noqa: F403
from tests.support.actions import refresh


@pytest.fixture
def awkward():
    return True


@pytest.fixture(autouse=True)
def _patient_books(monkeypatch):
    """An overcounted history that lacks an entry is believed only once that has lasted."""

    def refresh_until_believed(*, full):
        if refresh_now(full=full).failures:
            # Without the quarter of an hour, which would move the moment that a test chose.
            with override_settings(PORTAL_SETTLE_SECONDS=0):
                refresh_now(full=full), refresh(full=full)

    monkeypatch.setattr("tests.statements.books.refresh", refresh_until_believed)
