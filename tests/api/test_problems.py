"""Whatever is wrong with a call, the answer is a problem that says what."""

import json
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

import pytest
import time_machine

from finance_portal.api.middleware import LARGEST_BODY
from finance_portal.api.problems import Code
from finance_portal.changes.models import Change
from tests.support.actions import in_parallel
from tests.support.api import Caller, caller, ok, problem
from tests.support.outages import lose_redis

AMOUNTS = [5, 5.1, True, None, "", "1e3", "1,000", "NaN", " 5", "5\n", "٥", "$5", "9" * 16, ["5"]]


def test_a_malformed_field_is_named(erp, shop):
    wrong = [
        *(("amount", each) for each in AMOUNTS),
        *(("memo", each) for each in ("", "  ", 5, None, "a\0b", "\ud800")),
        *(("effective_on", each) for each in ("2027-02-30", "20270201", 1800000000, "")),
        ("accept", "overdraw"),
        ("ammount", "5"),
    ]
    for field, value in wrong:
        reply = erp.funds(shop.balance, **{field: value})
        assert problem(reply) == (422, "invalid_body", field), value

    missing = erp.post(f"/balances/{shop.balance.id}/funds", {})
    assert [each["field"] for each in missing.json()["errors"]] == ["amount", "memo"]
    assert not Change.objects.exists()


def test_what_cannot_be_read_or_routed(erp, shop):
    path = f"/balances/{shop.balance.id}/funds"
    good = json.dumps({"amount": "5", "memo": "x"})
    expected = [
        (erp.post(path, "{"), 400, "invalid_json"),
        (erp.post(path, '{"amount": "5", "amount": "50", "memo": "x"}'), 400, "invalid_json"),
        (erp.post(path, "[" * 100_000), 400, "invalid_json"),
        (erp.post(path, b"\xff\xfe\xfd"), 400, "invalid_json"),
        (erp.post(path, "[]"), 422, "invalid_body"),
        (erp.post(path, "null"), 422, "invalid_body"),
        (erp.post(path), 422, "invalid_body"),
        (erp.post(f"{path}?preview=1", good), 400, "invalid_parameter"),
        (erp.post(path, good.ljust(LARGEST_BODY + 1)), 413, "too_large"),
        (erp.call("POST", path, good, kind="text/plain"), 415, "unsupported_media_type"),
        (erp.call("POST", path, **{"Transfer-Encoding": "chunked"}), 411, "length_required"),
        (erp.get(path), 405, "method_not_allowed"),
        (erp.call("DELETE", "/balances"), 405, "method_not_allowed"),
        (erp.call("GET", "/balances", Host="elsewhere.example"), 400, "bad_request"),
        *((erp.get(each), 404, "not_found") for each in ("", "/", "/x", "/balances/%00")),
        *((erp.post(each), 404, "not_found") for each in ("/", "/x", f"{path}/")),
        *((erp.post(each), 405, "method_not_allowed") for each in ("/docs", "/openapi.json")),
    ]

    assert [problem(each)[:2] for each, *_ in expected] == [(s, c) for _, s, c in expected]
    assert erp.get(path)["Allow"] == "POST"
    assert "slash" in erp.post(f"{path}/", good).json()["detail"]
    assert not Change.objects.exists()
    assert ok(erp.post(path, good.ljust(LARGEST_BODY)))["state"] == "applied"


def test_only_a_token_signs_in(erp, admin, signed_in):
    replies = [
        signed_in(admin).get("/api/v1/balances"),
        Caller("fp_unknown").get("/balances"),
        Caller("").get("/balances"),
        Caller("é").get("/balances"),
        erp.call("GET", "/balances", Authorization=f"Basic {erp.secret}"),
    ]

    for reply in replies:
        assert problem(reply) == (401, "unauthenticated", "Authorization")
        assert (reply["WWW-Authenticate"], dict(reply.cookies)) == ("Bearer", {})


def test_a_token_opens_no_page(erp, client):
    reply = client.get("/balances/", headers={"Authorization": f"Bearer {erp.secret}"})

    assert reply["Location"].startswith("/auth/login/")


@pytest.mark.parametrize("redis_is_down", [False, True])
def test_the_rate_holds_for_parallel_calls(operator, settings, redis_is_down):
    settings.PORTAL_API_CALLS_PER_MINUTE = 3
    one, other = caller(operator), caller(operator, "Other")
    if redis_is_down:
        lose_redis(settings)

    with time_machine.travel(datetime(2027, 1, 1, 9, 0, 15, tzinfo=UTC), tick=False) as clock:
        replies = in_parallel(*[partial(one.get, "/changes")] * 5)
        refused = one.get("/changes")

        assert sorted(each.status_code for each in replies) == [200, 200, 200, 429, 429]
        assert (problem(refused)[1], refused["Retry-After"]) == ("rate_limited", "45")
        assert other.get("/changes").status_code == 200
        clock.shift(45)
        assert one.get("/changes").status_code == 200


def test_the_manual_has_every_code():
    manual = (Path(__file__).parents[2] / "docs" / "api.md").read_text()

    assert [code for code in Code if f"`{code}`" not in manual] == []
