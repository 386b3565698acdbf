"""Replies and scopes against Criteo's OpenAPI document."""

import re

import pytest
from openapi_schema_validator import OAS30ReadValidator, oas30_format_checker

from finance_portal.sandbox import CLIENT_ID, Operation
from tests.support import contract

pytestmark = contract.needs_document

LIST = "/accounts/acme/balances"
NEW = {"name": "N", "startDate": "2026-01-01", "spendType": "Offsite"}
CALLS = [
    ("GET", "/me", None),
    ("GET", "/accounts", None),
    ("GET", "/account-management/accounts/shop/private-market-child-accounts", None),
    ("GET", "/accounts/acme/campaigns", None),
    ("GET", LIST, None),
    ("GET", f"{LIST}/open", None),
    ("GET", "/balances/open", None),
    ("GET", "/balances/budget", None),
    ("POST", LIST, NEW),
    ("PATCH", f"{LIST}/open", {"endDate": {"value": "2099-01-01"}}),
    ("POST", f"{LIST}/main/add-funds", {"deltaAmount": -1, "retailerPoNumber": "P"}),
    ("GET", "/balances/main/history", None),
    ("GET", "/balances/main/campaigns", None),
    ("POST", "/balances/main/campaigns/append", {"ids": ["free"]}),
    ("POST", "/balances/main/campaigns/delete", {"ids": ["free"]}),
    ("POST", "/accounts/fees/search", {}),
    ("POST", "/accounts/fees/update", {"accountIds": ["acme"], "fees": {}}),
    ("POST", "/billing/partner-report", {"startDate": "2026-01-01", "endDate": "2026-01-31"}),
    ("GET", "/billing/partner-report/{report}/status", None),
    ("GET", "/billing/partner-report/{report}/output", None),
]


@pytest.fixture(scope="module")
def document():
    return contract.document()


def described(document, method, path):
    [operation] = (
        methods[method.lower()]
        for template, methods in document["paths"].items()
        if method.lower() in methods
        and re.fullmatch(re.sub(r"\{.+?\}", "[^/]+", template), f"/2026-07/retail-media{path}")
    )
    return operation


def violations(document, schema, value):
    rooted = schema | {"components": document["components"]}
    validator = OAS30ReadValidator(rooted, format_checker=oas30_format_checker)
    return [error.message for error in validator.iter_errors(value)]


def send(api, method, path, attributes):
    return api.get(path) if attributes is None else api.write(method, path, attributes)


@pytest.mark.parametrize("quirks", [False, True])
def test_every_reply_fits_the_document_with_just_its_scope(api, simulator, document, quirks):
    simulator.options.null_totals = simulator.options.deprecated = quirks
    for method, path, attributes in CALLS:
        operation = described(document, method, path)
        simulator.applications[CLIENT_ID].scopes = set(operation["security"][0]["oauth"])
        reply = send(api, method, path.format(report=next(iter(simulator.desk), "")), attributes)
        assert str(reply.status_code) in operation["responses"], path
        if content := operation["responses"][str(reply.status_code)].get("content"):
            schema = content["application/json"]["schema"]
            body = reply.text if schema.get("format") == "binary" else reply.json()
            assert not violations(document, schema, body)
    assert {entry.operation for entry in simulator.requests} == set(Operation) - {"token"}


def test_errors_fit_the_document(api, document):
    [error] = api.get("/balances/hidden").json()["errors"]
    assert not violations(document, {"$ref": "#/components/schemas/CommonError"}, error)


def test_the_check_notices_the_pages_spelling(api, simulator, document):
    simulator.options.spelling = "pages"
    content = described(document, "GET", LIST)["responses"]["200"]["content"]
    assert violations(document, content["application/json"]["schema"], api.get(LIST).json())
