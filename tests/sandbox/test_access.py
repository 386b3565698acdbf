"""Tokens, scopes, consent and the rate limit."""

import time

import httpx
import pytest
import time_machine

from finance_portal.sandbox import (
    ACCOUNTS_CLIENT_ID,
    ACCOUNTS_CLIENT_SECRET,
    CLIENT_ID,
    CONSENT_CLIENT_ID,
    CONSENT_CLIENT_SECRET,
)

BACK = "http://127.0.0.1/back?from=portal"
ASK = {"response_type": "code", "client_id": CONSENT_CLIENT_ID, "redirect_uri": BACK, "state": "<s"}


def decide(api, decision="approve"):
    reply = api.http.post("/request", data=ASK | {"decision": decision})
    return dict(httpx.URL(reply.headers["location"]).params)


def redeem(api, code, redirect_uri=BACK):
    credentials = CONSENT_CLIENT_ID, CONSENT_CLIENT_SECRET
    return api.token(*credentials, "authorization_code", code=code, redirect_uri=redirect_uri)


def refresh(api, token):
    return api.token(CONSENT_CLIENT_ID, CONSENT_CLIENT_SECRET, "refresh_token", refresh_token=token)


def test_the_token_endpoint_checks_secret_and_grant(api, simulator):
    assert api.token(secret="wrong").json()["error"] == "invalid_client"
    assert api.token(grant="password").json()["error"] == "unsupported_grant_type"
    reply = api.token(CONSENT_CLIENT_ID, CONSENT_CLIENT_SECRET)
    assert (reply.json()["error"], reply.headers["x-sandbox"]) == ("unauthorized_client", "1")
    assert (simulator.token_requests, simulator.requests) == (4, [])


def test_a_call_needs_a_live_token(api, simulator, refusal):
    with time_machine.travel(time.time() + 901):
        assert refusal(api.get("/me"), 401)["code"] == "authorization-token-expired"
    assert api.get("/me").status_code == 200
    simulator.expire_tokens()
    assert api.get("/me").status_code == 401
    del api.http.headers["authorization"]
    assert refusal(api.get("/me"), 401)["code"] == "authorization-token-invalid"


@pytest.mark.parametrize(
    ("scope", "method", "path"),
    [
        ("Accounts_Read", "POST", "/accounts/fees/search"),
        ("Accounts_Manage", "POST", "/accounts/fees/update"),
        ("Balance_Read", "GET", "/balances/main/campaigns"),
        ("Balance_Manage", "POST", "/accounts/acme/balances/main/add-funds"),
        ("Campaign_Read", "GET", "/accounts/acme/campaigns"),
        ("Campaign_Manage", "POST", "/balances/main/campaigns/append"),
    ],
)
def test_each_scope_guards_its_operations(api, simulator, scope, method, path):
    assert api.send(method, path).status_code != 403
    simulator.applications[CLIENT_ID].scopes.remove(f"RetailMedia_{scope}")
    assert api.send(method, path).status_code == 403


def test_a_forbidden_account_stays_listed(api, simulator):
    simulator.options.forbidden_accounts.add("acme")
    assert "acme" in api.ids("/accounts")
    assert api.get("/accounts/acme/balances").status_code == 403
    assert api.get("/balances/main").status_code == 403
    assert api.get("/accounts/bolt/balances").status_code == 200


def test_the_window_slides_and_a_refused_call_is_not_run(api, scene, simulator):
    simulator.options.calls_per_minute = 2
    start = int(time.time())
    with time_machine.travel(start, tick=False) as clock:
        assert api.get("/me").headers["x-ratelimit-remaining"] == "1"
        clock.shift(40)
        api.get("/me")
        reply = api.post("/accounts/acme/balances/main/add-funds", deltaAmount=1)
        assert (reply.status_code, scene.ledger) == (429, [])
        assert reply.headers["x-ratelimit-reset"] == str(start + 60)
        clock.shift(20)
        assert [api.get("/me").status_code for _ in range(2)] == [200, 429]


def test_each_application_has_its_own_window(api, simulator):
    simulator.options.calls_per_minute = 1
    assert [api.get("/me").status_code for _ in range(2)] == [200, 429]
    api.token(ACCOUNTS_CLIENT_ID, ACCOUNTS_CLIENT_SECRET)
    assert api.get("/me").status_code == 200


def test_the_consent_page_offers_both_answers_and_escapes_the_state(api):
    page = api.http.get("/request", params=ASK).text
    assert all(text in page for text in (">Approve<", ">Deny<", 'value="&lt;s"'))
    assert decide(api, "deny") == {"from": "portal", "error": "access_denied", "state": "<s"}


@pytest.mark.parametrize("wrong", [{"client_id": CLIENT_ID}, {"redirect_uri": "nowhere"}])
def test_a_broken_consent_link_does_not_redirect(api, wrong):
    assert api.http.get("/request", params=ASK | wrong).status_code == 400


def test_a_code_works_once_briefly_and_for_its_own_redirect(api):
    code = decide(api)["code"]
    assert [redeem(api, code).status_code for _ in range(2)] == [200, 400]
    assert redeem(api, decide(api)["code"], "http://127.0.0.1/other").status_code == 400
    code = decide(api)["code"]
    with time_machine.travel(time.time() + 31):
        assert redeem(api, code).json()["error"] == "invalid_grant"


def test_the_limit_grows_with_the_consenting_accounts(api):
    redeem(api, decide(api)["code"])
    assert api.get("/me").headers["x-ratelimit-limit"] == "30"


def test_refresh_tokens_last_unless_they_rotate(api, simulator):
    token = redeem(api, decide(api)["code"]).json()["refresh_token"]
    assert refresh(api, token).json()["refresh_token"] == token
    simulator.options.rotate_refresh_tokens = True
    successor = refresh(api, token).json()["refresh_token"]
    assert (refresh(api, token).status_code, refresh(api, successor).status_code) == (400, 200)


def test_withdrawn_consent_lasts_until_it_is_given_again(api, simulator):
    token = redeem(api, decide(api)["code"]).json()["refresh_token"]
    simulator.withdraw_consent()
    assert api.get("/accounts").status_code == 403
    assert refresh(api, token).json()["error"] == "invalid_grant"
    redeem(api, decide(api)["code"])
    assert api.get("/accounts").status_code == 200
