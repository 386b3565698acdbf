"""Walks every route as a stranger, a viewer and an outsider. A new route must be listed here."""

import re
import uuid
from decimal import Decimal

import pytest
from django.contrib import admin as django_admin
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from finance_portal.changes.models import ApprovalRule, Change, OutsideChange
from finance_portal.exports.registry import sources
from finance_portal.sync.services import request_refresh
from tests.support.actions import funds, limit, make, our_writes, refresh, submit

# What a viewer's GET gives. A route with arguments is walked with the other account's records.
READ, OPERATE, POST_ONLY = 200, 403, 405
ROUTES = {
    "overview": READ,
    "search": READ,
    "accounts:list": READ,
    "accounts:detail": READ,
    "audit:list": READ,
    "changes:list": READ,
    "changes:detail": READ,
    "changes:cancel": POST_ONLY,
    "changes:decide": POST_ONLY,
    "changes:batch": READ,
    "changes:cancel_batch": POST_ONLY,
    "changes:decline": OPERATE,
    "changes:approvals": READ,
    "changes:approve": POST_ONLY,
    "changes:outside": READ,
    "changes:acknowledge": POST_ONLY,
    "exports:download": READ,
    "sync:refresh": POST_ONLY,
    "sync:run": READ,
    "balances:list": READ,
    "balances:detail": READ,
    "balances:campaigns": READ,
    "balances:choose_account": OPERATE,
    "balances:create": OPERATE,
    "balances:add_funds": OPERATE,
    "balances:remove_funds": OPERATE,
    "balances:transfer": OPERATE,
    "balances:edit": OPERATE,
    "balances:map": OPERATE,
    "balances:unmap": OPERATE,
    "balances:return_transfer": POST_ONLY,
    "fees:list": READ,
    "fees:edit": OPERATE,
    "fees:edit_many": OPERATE,
    "fees:switch": POST_ONLY,
}
# Sign-in has tests of its own; the admin is walked by model below.
WALKED_ELSEWHERE = ("auth/", "admin/")


def routes(patterns=None, prefix="", namespace=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else namespace
            yield from routes(pattern.url_patterns, route, inner)
        elif not route.startswith(WALKED_ELSEWHERE):
            yield f"{namespace}{pattern.name}", re.findall(r"<(?:\w+:)?(\w+)>", route)


@pytest.fixture
def scene(shop, world, operator):
    """Alder Foods has a bit of everything. The outsider may see only Zelkova Tea."""
    world.change_funds(shop.balance.id, Decimal(7))
    make(operator, funds(shop.second, 3))
    refresh()
    ApprovalRule.objects.create()
    batch = submit(operator, funds(shop.balance, 5), funds(shop.second, 5))
    return {
        "account_id": shop.account.id,
        "balance_id": shop.balance.id,
        "batch_id": batch.pk,
        "month": f"{timezone.localdate():%Y-%m}",
        "name": "balances",
        "reference": batch.changes.earliest("pk").reference,
        "run_id": request_refresh(actor=operator).pk,
    }


@pytest.fixture
def urls(scene):
    return {
        name: reverse(name, kwargs={a: scene[a] for a in arguments}) for name, arguments in routes()
    }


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
        "decision": "applied",
        "only": f"{scene['batch_id']}:x",
        "chosen": OutsideChange.objects.get().pk,
    }


def records():
    return [list(model.objects.order_by("pk").values()) for model in (Change, OutsideChange)]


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
    with_records = {name for name, arguments in routes() if set(arguments) - {"name"}}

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
        pages.append(reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist"))

    for page in pages:
        response = outsider.get(page)
        text = body(response)
        assert response.status_code in (200, 403), page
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
