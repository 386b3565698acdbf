"""The API's one object, and how a route is put on it."""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cache
from inspect import Parameter, Signature
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from ninja import NinjaAPI
from ninja.errors import AuthenticationError, HttpError, ValidationError
from ninja.openapi.schema import REF_TEMPLATE
from ninja.parser import Parser

from finance_portal.audit import log
from finance_portal.core.errors import PortalError

from . import keys
from .callers import Bearer, Call, unauthenticated
from .middleware import ROOT
from .problems import MEDIA_TYPE, Code, Problem, ProblemDocument

Schema = dict[str, Any]

_ANY_PROBLEM = {
    "description": "A problem. Its `code` says which.",
    "content": {MEDIA_TYPE: {"schema": {"$ref": REF_TEMPLATE.format(model="Problem")}}},
}
_PATH_PARTS = {
    "account_id": "The account's ID at Criteo.",
    "balance_id": "The balance's ID at Criteo.",
    "campaign_id": "The campaign's ID at Criteo.",
    "month": "Like 2027-01.",
    "reference": "The change's reference, like FP-2B3C4D5F6G.",
}


class StrictParser(Parser):
    def parse_body(self, request: HttpRequest) -> dict[str, Any]:
        body: dict[str, Any] = json.loads(request.body, object_pairs_hook=_without_repeats)
        return body


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two amounts in one body, the caller's own software may have gone by the other."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("A name occurs twice")
    return found


api = NinjaAPI(
    title="Finance portal",
    version="1",
    description="Read Criteo's balances and fees, and request changes that are made exactly once.",
    urls_namespace="api",
    parser=StrictParser(),
    openapi_url=None,
)


def add(
    method: str,
    path: str,
    view: Callable[..., HttpResponse],
    *,
    name: str,
    summary: str,
    description: str = "",
    reply: Any,
    body: type | None = None,
    parameters: Sequence[Schema] = (),
    headers: Mapping[str, str],
) -> None:
    """`view` gets the call, the path's parts by name, and `body` if it has one.

    `reply` is the model of its answer, and `headers` describes that answer's own.
    """
    known = {each["name"] for each in parameters if each["in"] == "query"}

    def check(request: HttpRequest) -> None:
        if keys.PARAMETER in parameters:
            keys.of(request)
        _check_query(request, known)

    def route(request: Call, **arguments: Any) -> HttpResponse:
        return view(request, **arguments)

    parts = [part.strip("{}") for part in path.split("/") if part.startswith("{")]
    types = {"request": Call, **dict.fromkeys(parts, str), **({"body": body} if body else {})}
    # Ninja learns what to parse from the signature.
    vars(route)["__signature__"] = Signature(
        [Parameter(n, Parameter.POSITIONAL_OR_KEYWORD, annotation=t) for n, t in types.items()]
    )
    described = {
        header: {"description": text, "schema": {"type": "string"}}
        for header, text in headers.items()
    }
    api.api_operation(
        [method],
        path.replace("{", "{slug:"),
        auth=Bearer(then=check),
        response=reply,
        operation_id=name,
        url_name=name,
        summary=summary,
        description=description,
        tags=["Read" if method == "GET" else "Request"],
        openapi_extra={
            "parameters": list(parameters),
            "responses": {200: {"headers": described}, "4XX": _ANY_PROBLEM, "5XX": _ANY_PROBLEM},
        },
    )(route)


def _check_query(request: HttpRequest, known: Collection[str]) -> None:
    """A filter that is misspelt or empty must not list everything, nor `?preview=1` move money."""
    for name, values in request.GET.lists():
        faults = {
            "is not one of this route's": name not in known,
            "is given twice": len(values) > 1,
            "is empty": not values[0].strip() and name not in ("q", "cursor"),
        }
        if why := next((why for why, holds in faults.items() if holds), None):
            raise Problem(Code.INVALID_PARAMETER, f"The parameter {name} {why}.", field=name)


@cache
def document() -> Schema:
    found = api.get_openapi_schema(path_prefix=ROOT)
    problem = ProblemDocument.model_json_schema(ref_template=REF_TEMPLATE)
    found["components"]["schemas"] |= {**problem.pop("$defs"), "Problem": problem}
    for operations in found["paths"].values():
        for operation in operations.values():
            for each in operation["parameters"]:
                if each["in"] == "path":
                    each["description"] = _PATH_PARTS[each["name"]]
    return found


def parameter(name: str, description: str, **schema: Any) -> Schema:
    schema = {"type": "string"} | schema
    return {"in": "query", "name": name, "description": description, "schema": schema}


def answer(content: object, headers: Mapping[str, str]) -> HttpResponse:
    """Records are JSON's own values already, so checking them against a model only costs time."""
    return HttpResponse(json.dumps(content), "application/json", headers=headers)


def _as_problem(error: Exception) -> Problem:
    match error:
        case Problem():
            return error
        case PortalError():
            return Problem.of(error)
        case AuthenticationError():
            return unauthenticated("Send an API token in the header Authorization: Bearer.")
        case ValidationError():
            faults = [_fault(each) for each in error.errors]
            return Problem(Code.INVALID_BODY, **faults[0], errors=faults)
        case HttpError():
            return Problem(Code.INVALID_JSON, f"The body is not valid JSON. {error.__cause__}.")
    return Problem(Code.NOT_FOUND)


def _fault(error: Mapping[str, Any]) -> dict[str, Any]:
    # The first two parts of the place say that it is in the body.
    if not (field := ".".join(map(str, error["loc"][2:]))):
        return {"field": None, "detail": "The body must be a JSON object."}
    return {"field": field, "detail": f"{field}: {error['msg'].removeprefix('Value error, ')}."}


def _refuse(request: HttpRequest, error: Any) -> HttpResponse:
    problem = _as_problem(error)
    if problem.code in (Code.FORBIDDEN, Code.READ_ONLY_TOKEN):
        log.denied(vars(request)["auth"].user, f"{request.method} {request.path}", str(problem))
    return problem.response()


for _kind in (Problem, PortalError, Http404, HttpError, ValidationError):
    api.add_exception_handler(_kind, _refuse)
