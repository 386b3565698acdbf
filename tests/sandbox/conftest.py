from decimal import Decimal

import httpx
import pytest
import simplejson

from finance_portal.sandbox import CLIENT_ID, CLIENT_SECRET, SandboxServer, World


class Caller:
    """A bare HTTP client, so that these tests owe nothing to the portal's own."""

    def __init__(self, url):
        self.http = httpx.Client(base_url=url, verify=False, trust_env=False)
        self.version = "2026-07"

    def token(self, client_id=CLIENT_ID, secret=CLIENT_SECRET, grant="client_credentials", **more):
        form = {"grant_type": grant, "client_id": client_id, "client_secret": secret, **more}
        reply = self.http.post("/oauth2/token", data=form)
        if reply.is_success:
            self.http.headers["authorization"] = f"Bearer {reply.json()['access_token']}"
        return reply

    def send(self, method, path, **kwargs):
        return self.http.request(method, f"/{self.version}/retail-media{path}", **kwargs)

    def get(self, path, **params):
        return self.send("GET", path, params=params)

    def write(self, method, path, attributes, **kwargs):
        content = simplejson.dumps({"data": {"attributes": attributes}})
        headers = {"content-type": "application/json"}
        return self.send(method, path, content=content, headers=headers, **kwargs)

    def post(self, path, **attributes):
        return self.write("POST", path, attributes)

    def patch(self, path, **attributes):
        return self.write("PATCH", path, attributes)

    def data(self, path, **params):
        return self.get(path, **params).raise_for_status().json(parse_float=Decimal)["data"]

    def ids(self, path, **params):
        return [record["id"] for record in self.data(path, **params)]

    def attributes(self, path, **params):
        data = self.data(path, **params)
        return [r["attributes"] for r in data] if isinstance(data, list) else data["attributes"]


@pytest.fixture
def scene():
    """A small world whose IDs say what each record is."""
    world = World()
    world.add_account(id="shop", name="Shop", type="supply")
    world.add_account(id="acme", name="Acme", parent_id="shop")
    world.add_account(id="bolt", name="Bolt", parent_id="shop", managed_service_rate=None)
    world.add_account(id="shy", name="Shy", parent_id="shop", consented=False)

    def balance(id, account_id="acme", deposited=Decimal(1000), **fields):
        world.add_balance(id=id, account_id=account_id, name=id, deposited=deposited, **fields)

    balance("main", spent=Decimal("250.10"), po_number="PO-1", memo="Opened")
    balance("open", deposited=None, spent=40)
    balance("criteo", billing="billByCriteo")
    balance("budget", billing="notApplicable", retailer_id="77")
    balance("hidden", account_id="shy")

    world.add_campaign(id="mapped", account_id="acme", name="Mapped", balance_ids=["main", "open"])
    world.add_campaign(id="free", account_id="acme", name="Free")
    world.add_campaign(id="at77", account_id="acme", name="At 77", retailer_id="77")
    world.add_campaign(id="at88", account_id="acme", name="At 88", retailer_id="88")
    world.add_campaign(id="foreign", account_id="bolt", name="Foreign")
    return world


@pytest.fixture
def simulator(scene):
    with SandboxServer(scene) as server:
        yield server


@pytest.fixture
def connect():
    callers = []

    def connect(url):
        callers.append(Caller(url))
        callers[-1].token()
        return callers[-1]

    yield connect
    for caller in callers:
        caller.http.close()


@pytest.fixture
def api(simulator, connect):
    return connect(simulator.url)


@pytest.fixture
def refusal():
    """Checks a reply's status and trace ID, and returns its error."""

    def refusal(reply, status):
        assert reply.status_code == status, reply.text
        [error] = reply.json()["errors"]
        assert error["traceId"]
        return error

    return refusal
