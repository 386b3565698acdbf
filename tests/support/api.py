"""A program that calls the API."""

import json
import uuid

from django.test import Client

from finance_portal.tokens import selectors, services
from finance_portal.tokens.models import Token


class Caller:
    def __init__(self, secret):
        self.secret = secret

    @property
    def token(self):
        return Token.objects.get(digest=selectors.digest(self.secret))

    def call(self, method, path, content="", *, kind="application/json", **headers):
        client = Client(enforce_csrf_checks=True, raise_request_exception=False)
        headers = {"Authorization": f"Bearer {self.secret}"} | headers
        return client.generic(method, f"/api/v1{path}", content, kind, headers=headers)

    def get(self, path):
        return self.call("GET", path)

    def post(self, path, body="", *, key=None):
        """With a new key, unless one is given. A body that is text goes as it is."""
        content = json.dumps(body) if isinstance(body, dict) else body
        key = str(uuid.uuid4()) if key is None else key
        return self.call("POST", path, content, **{"Idempotency-Key": key})

    def funds(self, balance, amount="5", *, key=None, **more):
        body = {"amount": amount, "memo": "Payment 17"} | more
        return self.post(f"/balances/{balance.id}/funds", body, key=key)

    def walk(self, path, between=lambda: None):
        """Every record of a list. `between` runs after each page but the last."""
        found, cursor = [], ""
        while True:
            page = ok(self.get(f"{path}{'&' if '?' in path else '?'}cursor={cursor}"))
            found += page["data"]
            if not (cursor := page["next_cursor"]):
                return found
            between()


def caller(user, name="ERP", *, by=None, **options):
    secret, blank = services.draw(name=name, **options)
    services.add(actor=by or user, user=user, blank=blank)
    return Caller(secret)


def ok(response):
    assert response.status_code == 200, response.content
    return response.json()


def problem(response):
    """Its status, code and field."""
    assert response["Content-Type"] == "application/problem+json", response.content
    document = json.loads(response.content)
    assert document["status"] == response.status_code
    assert document["request_id"] == response["X-Request-ID"]
    assert all(document[member] for member in ("type", "title", "detail"))
    return document["status"], document["code"], document["field"]
