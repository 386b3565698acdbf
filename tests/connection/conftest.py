from urllib.parse import parse_qsl, urlsplit

import httpx
import pytest

from finance_portal import sandbox as simulator


@pytest.fixture
def consent_application(sandbox, settings):
    settings.CRITEO_GRANT = "authorization_code"
    settings.CRITEO_CLIENT_ID = simulator.CONSENT_CLIENT_ID
    settings.CRITEO_CLIENT_SECRET = simulator.CONSENT_CLIENT_SECRET
    settings.CRITEO_CONSENT_URL = f"{sandbox.url}/request"


@pytest.fixture
def manager(admin, signed_in):
    return signed_in(admin)


@pytest.fixture
def answer(consent_application, manager, settings):
    """Goes to the consent page and decides. Returns the query with which Criteo sends us back."""

    def decide(decision="approve"):
        asked = dict(parse_qsl(urlsplit(manager.get("/connection/consent/").url).query))
        form = asked | {"decision": decision}
        back = httpx.post(settings.CRITEO_CONSENT_URL, data=form, trust_env=False)
        return dict(parse_qsl(urlsplit(back.headers["location"]).query))

    return decide


@pytest.fixture
def give_consent(answer, manager):
    return lambda: manager.get("/connection/callback/", answer(), follow=True)
