"""Accounts, and the calling application."""

import zlib

from .. import rendering
from ..call import INT32_MAX, Call
from ..paging import Page, limited_to_ids
from ..wire import Reply


def list_accounts(call: Call) -> Reply:
    # An account in `forbidden_accounts` stays listed: that option stands for a 403 in mid-pass.
    accounts = call.world.accounts
    consented = [account for account in accounts.values() if account.consented]
    return Page.by_index(call).reply(
        limited_to_ids(call, "limitToId", consented),
        lambda account: rendering.account(account, accounts.get(account.parent_id or "")),
    )


def list_children(call: Call) -> Reply:
    parent = call.account()
    children = [child for child in call.world.accounts.values() if child.parent_id == parent.id]
    return Page.by_offset(call, most=INT32_MAX).reply(children, rendering.child_account)


def me(call: Call) -> Reply:
    attributes = {
        "applicationId": zlib.crc32(call.application.client_id.encode()) % 100_000,
        "organizationId": 7301,
        "name": call.application.name,
        "description": "An application of the sandbox",
        "criteoService": "RetailMedia",
    }
    return Reply(200, rendering.envelope(rendering.resource("ApplicationSummaryModel", attributes)))
