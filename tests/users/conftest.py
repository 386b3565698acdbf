import runpy

import pytest

from finance_portal.settings import environment

from .provider import CLIENT_ID, CLIENT_SECRET, Provider


@pytest.fixture
def configure(settings, monkeypatch):
    """Reads the sign-in settings afresh, as a portal started with these variables would."""

    def read(**variables):
        monkeypatch.setattr(environment.env, "ENVIRON", variables)
        values = runpy.run_path(
            environment.__file__.replace("environment.py", "signin.py"),
            run_name="finance_portal.settings.afresh",
        )
        for name, value in values.items():
            if name.startswith(("PORTAL_", "SOCIALACCOUNT_")):
                setattr(settings, name, value)

    return read


@pytest.fixture
def provider(db, configure):
    server = Provider()
    configure(
        PORTAL_OIDC_ISSUER=server.url,
        PORTAL_OIDC_CLIENT_ID=CLIENT_ID,
        PORTAL_OIDC_CLIENT_SECRET=CLIENT_SECRET,
        PORTAL_OIDC_NAME="Harbour ID",
    )
    yield server
    server.stop()
