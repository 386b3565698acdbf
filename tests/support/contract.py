"""Checks requests against Criteo's OpenAPI document, whose path is in CRITEO_OPENAPI_PATH."""

import json
import os
import re
from functools import cache
from pathlib import Path

import pytest
import simplejson
from openapi_schema_validator import OAS30Validator


@cache
def document():
    path = os.environ.get("CRITEO_OPENAPI_PATH")
    return json.loads(Path(path).read_text()) if path else None


needs_document = pytest.mark.skipif(
    not document(),
    reason="Set CRITEO_OPENAPI_PATH to a copy of Criteo's OpenAPI document: "
    "api-specifications/retailmedia_2026-07.json in github.com/criteo/criteo-api-sdk-generator.",
)


_passed = set()


def check_request(request):
    if (sent := repr((request.method, request.path, request.query, request.body))) not in _passed:
        _check(request)
        _passed.add(sent)


def _check(request):
    operation = _operation(request.method, re.sub(r"^/\d{4}-\d\d/", "/2026-07/", request.path))
    declared = {
        p["name"]: p["schema"] for p in operation.get("parameters", []) if p["in"] == "query"
    }
    for name, values in request.query.items():
        if name in ("pageIndex", "pageSize") and _follows_the_reply(request):
            continue
        assert name in declared, f"{request.path} has no parameter {name}"
        schema = declared[name]
        _validate(int(values[0]) if schema["type"] == "integer" else values[0], schema)
    assert (request.body is not None) == ("requestBody" in operation)
    if request.body is not None:
        body = json.loads(simplejson.dumps(request.body, use_decimal=True))
        _validate(body, operation["requestBody"]["content"]["application/json"]["schema"])


def _follows_the_reply(request):
    """A later page of balances is also asked for by index, if the first was described so."""
    return request.operation == "balances" and request.query["offset"] != ["0"]


def _operation(method, path):
    # Literal paths first: /accounts/fees/search would also fit a template.
    for template, methods in sorted(document()["paths"].items(), key=lambda p: p[0].count("{")):
        if (
            re.fullmatch(re.sub(r"\{[^}]+\}", "[^/]+", template), path)
            and method.lower() in methods
        ):
            return methods[method.lower()]
    raise AssertionError(f"The document has no {method} {path}")


def _validate(value, schema):
    OAS30Validator({**schema, "components": _closed_components()}).validate(value)


@cache
def _closed_components():
    """Stricter than the document, which lets a misspelt field through unnoticed."""
    schemas = document()["components"]["schemas"]
    return {"schemas": {name: s | {"additionalProperties": False} for name, s in schemas.items()}}
