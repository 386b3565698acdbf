"""Calls made up from the OpenAPI document, in this process, and judged by that document."""

import uuid
from collections import Counter

import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode, checks
from schemathesis.core.failures import FailureGroup

from tests.api.scene import bodies, set_scene
from tests.support.api import caller

EXAMPLES = 4
CHECKS = [
    checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


@pytest.fixture
def document(db, settings):
    settings.PORTAL_API_CALLS_PER_MINUTE = 10**6
    return schemathesis.openapi.from_wsgi("/api/v1/openapi.json", WSGIHandler())


def judged(case, erp):
    headers = {"Authorization": f"Bearer {erp.secret}", "Idempotency-Key": str(uuid.uuid4())}
    # Its client for calls in this process does not unpack gzip.
    headers["Accept-Encoding"] = "identity"
    return case.call_and_validate(headers=headers, checks=CHECKS)


def test_replies_keep_to_the_document(document, shop, world, approver):
    document.validate()
    parts, erp, succeeded = set_scene(shop, world, approver), caller(approver), Counter()

    def call(case):
        case.path_parameters = {name: parts[name] for name in case.path_parameters or ()}
        reply = judged(case, erp)
        succeeded[case.operation.label] += reply.status_code == 200

    def fuzz(operation):
        modes = (operation.as_strategy(generation_mode=mode) for mode in GenerationMode)

        @seed(17)
        @settings(
            max_examples=EXAMPLES,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(st.one_of(*modes))
        def made_up(case):
            call(case)

        made_up()

    operations = [each.ok() for each in document.get_all_operations()]
    for operation in sorted(operations, key=lambda each: "preview" not in each.path):
        name = operation.definition.raw["operationId"].removeprefix("preview_")
        body = {"body": bodies(shop)[name]} if name in bodies(shop) else {}
        names = {each.name: "" for each in operation.path_parameters}
        call(operation.Case(path_parameters=names, **body))
    for operation in operations:
        fuzz(operation)

    assert [each.label for each in operations if not succeeded[each.label]] == []


def test_control_a_reply_that_departs_from_the_document_is_found(document, erp):
    raw = document.raw_schema
    raw["components"]["schemas"]["Balance"]["properties"]["spent"] = {"type": "number"}
    case = document["/api/v1/balances"]["GET"].Case()

    with pytest.raises(FailureGroup) as found:
        judged(case, erp)
    assert "spent" in str(found.value.exceptions[0])
