"""The OpenAPI document, arranged for a page."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString

Node = Mapping[str, Any]


class Field(NamedTuple):
    name: str
    type: str
    # The name of the model that its type is, or is a list of.
    model: str
    required: bool
    description: str


class Operation(NamedTuple):
    id: str
    method: str
    path: str
    summary: str
    description: str
    parameters: list[Field]
    body: list[Field]
    reply: str


def operations(document: Node) -> dict[str, list[Operation]]:
    """By tag. A preview is left out, since it takes what its twin takes."""
    schemas, found = document["components"]["schemas"], defaultdict(list)
    for path, methods in document["paths"].items():
        for method, each in methods.items():
            if path.endswith("/preview"):
                continue
            parameters = [
                _field(p["name"], {**p["schema"], **p}, required=p.get("required", False))
                for p in each["parameters"]
            ]
            body = _model_in(each["requestBody"]) if "requestBody" in each else ""
            found[each["tags"][0]].append(
                Operation(
                    each["operationId"],
                    method.upper(),
                    path,
                    each["summary"],
                    _description(each),
                    parameters,
                    sorted(_fields(schemas.get(body, {})), key=lambda field: not field.required),
                    _model_in(each["responses"][200]),
                )
            )
    return dict(found)


def models(document: Node) -> dict[str, list[Field]]:
    """Those of replies. A body's fields stand with its operation."""
    schemas = sorted(document["components"]["schemas"].items())
    return {name: list(_fields(schema)) for name, schema in schemas if not name.endswith("Body")}


def _model_in(part: Node) -> str:
    return _type(part["content"]["application/json"]["schema"])[1]


def _fields(schema: Node) -> Iterator[Field]:
    for name, each in schema.get("properties", {}).items():
        yield _field(name, each, required=name in schema.get("required", ()))


def _field(name: str, schema: Node, *, required: bool) -> Field:
    return Field(name, *_type(schema), required, _description(schema))


def _description(node: Node) -> str:
    """Code in backticks is the only Markdown that descriptions use."""
    return SafeString(re.sub("`(.+?)`", r"<code>\1</code>", escape(node.get("description", ""))))


def _type(schema: Node) -> tuple[str, str]:
    """In words, and the model that follows them."""
    if "$ref" in schema:
        return "", schema["$ref"].rpartition("/")[2]
    if "anyOf" in schema:
        return _type(schema["anyOf"][0])
    if schema["type"] == "array":
        words, model = _type(schema["items"])
        return f"list of {words}", model
    return schema.get("format", schema["type"]), ""
