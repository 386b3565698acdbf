"""Walks every route as a stranger, a viewer and an outsider. A new route must be listed here."""

import uuid

import pytest
from django.contrib import admin as django_admin
from django.urls import reverse

from finance_portal.changes.models import Change, OutsideChange
from finance_portal.controls.models import Amendment
from finance_portal.exports.registry import sources
from tests.support.actions import limit, our_writes
from tests.support.routes import routes, set_scene, urls_for

# What a viewer's GET gives. A route with arguments is walked with the other account's records.
READ, DENIED, HIDDEN, POST_ONLY = 200, 403, 404, 405
ASKS_PASSWORD = 302
ROUTES = {
    "overview": READ,
    "search": READ,
    "pulse": READ,
    "accounts:list": READ,
    "accounts:detail": READ,
    "audit:list": READ,
    "changes:list": READ,
    "changes:detail": READ,
    "changes:cancel": DENIED,
    "changes:dismiss": POST_ONLY,
    "changes:decide": POST_ONLY,
    "changes:batch": READ,
    "changes:cancel_batch": DENIED,
    "changes:dismiss_batch": POST_ONLY,
    "changes:decline": DENIED,
    "changes:approvals": READ,
    "changes:approve": POST_ONLY,
    "changes:decline_chosen": POST_ONLY,
    "changes:outside": READ,
    "changes:acknowledge": POST_ONLY,
    "controls:approve": POST_ONLY,
    "controls:decline": DENIED,
    "controls:withdraw": POST_ONLY,
    "exports:download": READ,
    "exports:list": READ,
    "exports:progress": HIDDEN,
    "exports:file": HIDDEN,
    "exports:remove": POST_ONLY,
    "sync:refresh": POST_ONLY,
    "sync:run": READ,
    "sync:failing": DENIED,
    "sync:retire": DENIED,
    "balances:list": READ,
    "balances:detail": READ,
    "balances:campaigns": READ,
    "balances:choose_account": DENIED,
    "balances:create": DENIED,
    "balances:add_funds": DENIED,
    "balances:add_to_several": DENIED,
    "balances:remove_funds": DENIED,
    "balances:transfer": DENIED,
    "balances:edit": DENIED,
    "balances:map": DENIED,
    "balances:unmap": DENIED,
    "balances:return_transfer": POST_ONLY,
    "fees:list": READ,
    "fees:edit": DENIED,
    "fees:edit_many": DENIED,
    "fees:switch": POST_ONLY,
    "alerts:list": READ,
    "alerts:snooze": POST_ONLY,
    "alerts:settings": READ,
    "alerts:default_thresholds": DENIED,
    "alerts:account_thresholds": DENIED,
    "alerts:balance_thresholds": DENIED,
    "alerts:set_webhook": DENIED,
    "alerts:remove_webhook": POST_ONLY,
    "connection:status": DENIED,
    "connection:check": POST_ONLY,
    "connection:setup": DENIED,
    "connection:start": POST_ONLY,
    "connection:consent": DENIED,
    "connection:callback": DENIED,
    "statements:months": READ,
    "statements:summary": READ,
    "statements:added_up": READ,
    "statements:account": READ,
    "statements:entries": READ,
    "statements:close": DENIED,
    "statements:reopen": DENIED,
    "statements:month_end": DENIED,
    "statements:progress": DENIED,
    "statements:read_missing": POST_ONLY,
    "statements:cutoff": DENIED,
    "statements:leftover": DENIED,
    "statements:withdraw": DENIED,
    "handover:hand_over": DENIED,
    "handover:numbers": DENIED,
    "handover:number": DENIED,
    "billing:months": READ,
    "billing:month": READ,
    "billing:worked_out": READ,
    "billing:account": READ,
    "billing:report": READ,
    "billing:fetch_report": POST_ONLY,
    "billing:upload_report": DENIED,
    "billing:report_progress": READ,
    "billing:version": READ,
    "billing:report_file": READ,
    "billing:use_version": DENIED,
    "billing:set_version_aside": DENIED,
    "billing:formula": DENIED,
    "billing:tie_out": READ,
    "billing:accept": DENIED,
    "billing:tied_out": READ,
    "billing:fees": READ,
    "billing:review": DENIED,
    "billing:by_hand": DENIED,
    "billing:release": READ,
    "billing:withdraw": DENIED,
    "billing:statements": READ,
    "billing:statements_zip": READ,
    "billing:statements_progress": READ,
    "billing:prepare_statements": POST_ONLY,
    "billing:send_statements": DENIED,
    "billing:correct_statements": DENIED,
    "billing:settle_mails": POST_ONLY,
    "billing:pdf": READ,
    "billing:month_contacts": DENIED,
    "billing:contacts": DENIED,
    "billing:upload_contacts": DENIED,
    "topups:list": READ,
    "topups:edit": DENIED,
    "topups:switch_off": POST_ONLY,
    "uploads:list": DENIED,
    "uploads:new": DENIED,
    "uploads:detail": HIDDEN,
    "uploads:columns": HIDDEN,
    "uploads:check": POST_ONLY,
    "uploads:confirm": POST_ONLY,
    "uploads:progress": HIDDEN,
    "uploads:withdraw": POST_ONLY,
    "uploads:result": HIDDEN,
    "users:account": READ,
    "tokens:list": READ,
    "tokens:new": ASKS_PASSWORD,
    "tokens:revoke": HIDDEN,
    "resume_api": DENIED,
    "webhooks:list": DENIED,
    "webhooks:add": DENIED,
    "webhooks:detail": DENIED,
    "webhooks:edit": DENIED,
    "webhooks:secret": DENIED,
    "webhooks:remove": DENIED,
    "webhooks:delivery": DENIED,
    "webhooks:act": POST_ONLY,
    "webhooks:test": POST_ONLY,
    "webhooks:again": POST_ONLY,
}


@pytest.fixture
def scene(shop, world, operator):
    return set_scene(shop, world, operator)


@pytest.fixture
def urls(scene):
    return urls_for(scene)


@pytest.fixture
def secrets(shop, scene):
    return [
        "Alder",
        "Spring",
        "Summer",
        "Oat bars",
        shop.account.id,
        shop.balance.id,
        scene["reference"],
        "1,007",
    ]


@pytest.fixture
def everything_posted(shop, scene):
    """A form that would do harm on any route that took it."""
    return {
        "key": uuid.uuid4(),
        "step": "confirm",
        "amount": "5",
        "memo": "x",
        "name": "Mine",
        "deposited": "5",
        "start_date": "2026-01-01",
        "spend_type": "onsite",
        "destination": shop.second.id,
        "campaigns": shop.unmapped.id,
        "accounts": shop.account.id,
        "demand_managed_rate": "5",
        "switch": "onsite_display_enabled:on",
        "reason": "x",
        "below_amount": "5",
        "ceiling": "50",
        "cells": f"Balance ID\tAmount\n{shop.second.id}\t5",
        "decision": "applied",
        "only": f"{scene['batch_id']}:x",
        "chosen": OutsideChange.objects.get().pk,
    }


def records():
    return [
        list(model.objects.order_by("pk").values()) for model in (Change, OutsideChange, Amendment)
    ]


def body(response):
    return b"".join(response).decode(errors="replace")


def test_every_route_is_listed():
    assert {name for name, _ in routes()} == set(ROUTES)


def test_a_stranger_is_sent_to_sign_in(urls, client):
    for url in [*urls.values(), "/admin/", "/admin/balances/balance/"]:
        for send in (client.get, client.post):
            assert send(url, follow=True).redirect_chain[-1][0].startswith("/auth/login/"), url


def test_a_viewer_reads_and_changes_nothing(urls, viewer, signed_in, world, everything_posted):
    client, before = signed_in(viewer), records()

    assert {name: client.get(url).status_code for name, url in urls.items()} == ROUTES
    for url in urls.values():
        client.post(url, everything_posted)

    assert (records(), len(our_writes(world))) == (before, 1)
    assert client.get("/admin/", follow=True).status_code == 403


@pytest.fixture
def outsider(shop, admin, signed_in):
    limit(admin, shop.other_account)
    return signed_in(admin)


def test_an_outsider_sees_and_changes_nothing_of_another_account(
    urls, outsider, secrets, everything_posted
):
    before = records()
    with_records = {
        name for name, arguments in routes() if set(arguments) - {"kind", "month", "name"}
    }

    for name, url in urls.items():
        fragments = [
            {"HX-Request": "true", "HX-Target": t} for t in ("results", "dialog", "suggestions")
        ]
        responses = [outsider.get(url, {"q": "r"}, headers=headers) for headers in ({}, *fragments)]
        responses += [outsider.get(url), outsider.post(url, everything_posted | {"accounts": "x"})]
        for response in responses:
            text = body(response)
            assert not [secret for secret in secrets if secret in text], name
            assert name not in with_records or response.status_code in (404, 405), name
        outsider.post(url, everything_posted)

    assert records() == before


def test_control_the_walk_would_find_them(urls, admin, signed_in, secrets):
    client = signed_in(admin)

    text = "".join(body(client.get(url)) for url in urls.values())

    assert [secret for secret in secrets if secret not in text] == []


def test_an_outsiders_exports_and_admin_pages_hold_nothing_of_it(outsider, secrets, scene):
    pages = [f"/exports/{name}/?format=csv&month={scene['month']}" for name in sources]
    for model in django_admin.site._registry:
        name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        pages.append(reverse(f"{name}_changelist"))
        records = model._default_manager.all()[:25]
        pages += [reverse(f"{name}_change", args=[record.pk]) for record in records]

    for page in pages:
        response = outsider.get(page)
        text = body(response)
        assert response.status_code in (200, 302, 403), page
        # "No such record" would repeat, on the next page, the ID that was asked for.
        outsider.cookies.pop("messages", None)
        assert not [secret for secret in secrets if secret in text], page


def test_every_admin_page_opens_and_the_records_are_read_only(scene, admin, signed_in):
    client = signed_in(admin)

    for model in django_admin.site._registry:
        name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        assert client.get(reverse(f"{name}_changelist")).status_code == 200
        if record := model._default_manager.first():
            assert client.get(reverse(f"{name}_change", args=[record.pk])).status_code == 200
            if model._meta.app_label in ("audit", "balances", "fees", "sync") or model is Change:
                for action in ("change", "delete"):
                    assert (
                        client.post(reverse(f"{name}_{action}", args=[record.pk])).status_code
                        == 403
                    )
