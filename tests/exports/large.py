"""For tests of files that a worker makes."""

import pytest

from finance_portal.exports import making, responses
from finance_portal.exports.models import Download

BROWSER = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"}


@pytest.fixture
def all_is_large(monkeypatch):
    monkeypatch.setattr(responses, "MOST_ROWS_AT_ONCE", 0)


def made_later(client, response):
    """The file that a worker makes of what the response put off."""
    assert (response.status_code, response["Location"]) == (302, "/downloads/")
    making.make_due()
    return client.get(f"/downloads/{Download.objects.latest('asked_at').pk}/file/")
