"""Finds out which permissions the application has. Criteo does not list them, so it tries."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil

from finance_portal.core.text import count
from finance_portal.criteo.client import Criteo, Permission
from finance_portal.criteo.errors import CriteoError, Forbidden, NotFound, Refused
from finance_portal.criteo.records import Account

from .findings import Finding, Verdict

MOST_ACCOUNTS_TRIED = 8
NEEDED_TO = {
    Permission.BALANCE_MANAGE: "create and edit balances and to move funds",
    Permission.CAMPAIGN_MANAGE: "map campaigns to balances",
    Permission.ACCOUNTS_MANAGE: "change fees",
}
ASK_FOR_CONSENT = "Have an admin of each account consent to the application at Criteo."


def check(criteo: Criteo) -> Iterator[Finding]:
    try:
        accounts = criteo.accounts().records
    except CriteoError as error:
        yield _failure(Permission.ACCOUNTS_READ, error)
        accounts = []
    else:
        yield Finding(Permission.ACCOUNTS_READ, Verdict.OK, "Granted.")
        verdict, advice = (Verdict.OK, "") if accounts else (Verdict.FAILED, ASK_FOR_CONSENT)
        yield Finding("Accounts", verdict, f"{count(len(accounts), 'account')} visible.", advice)
    yield _on_any_account(Permission.BALANCE_READ, criteo.balances, accounts)
    yield _on_any_account(Permission.CAMPAIGN_READ, criteo.campaigns, accounts)
    if accounts:
        yield _fees(criteo)
        yield from _children(criteo, accounts)
    for permission, purpose in NEEDED_TO.items():
        detail = f"Cannot be checked without changing something. It is needed to {purpose}."
        yield Finding(permission, Verdict.UNCHECKED, detail)


def _on_any_account(
    permission: Permission, read: Callable[[str], object], accounts: Sequence[Account]
) -> Finding:
    """A missing permission and one account's missing consent get the same 403."""
    advertisers = [account for account in accounts if account.type != "supply"]
    # From all over the list, because neighbours tend to share their consent.
    spread = advertisers[:: ceil(len(advertisers) / MOST_ACCOUNTS_TRIED) or 1]
    refusal = None
    for account in spread or accounts[:MOST_ACCOUNTS_TRIED]:
        try:
            read(account.id)
        except Refused as error:
            refusal = error
        except CriteoError as error:
            return _failure(permission, error)
        else:
            return Finding(permission, Verdict.OK, "Granted.")
    if refusal and advertisers:
        return _failure(permission, refusal)
    return Finding(permission, Verdict.UNCHECKED, "There is no advertiser account to try it on.")


def _fees(criteo: Criteo) -> Finding:
    try:
        fees = criteo.fees().records
    except CriteoError as error:
        return _failure("Fees", error)
    return Finding("Fees", Verdict.OK, f"Readable for {count(len(fees), 'account')}.")


def _children(criteo: Criteo, accounts: Sequence[Account]) -> Iterator[Finding]:
    visible = {account.id for account in accounts}
    for retailer in [each for each in accounts if each.type == "supply"][:MOST_ACCOUNTS_TRIED]:
        subject = f"Accounts under {retailer.name}"
        try:
            children = criteo.child_accounts(retailer.id).records
        except (Forbidden, NotFound):
            detail = "Criteo does not list them. Only Private Market retailers have this list."
            yield Finding(subject, Verdict.UNCHECKED, detail)
        except CriteoError as error:
            yield Finding(subject, Verdict.UNCHECKED, str(error), trace_id=error.trace_id)
        else:
            if missing := sum(child.id not in visible for child in children):
                detail = f"{missing:,} of {len(children):,} without consent."
                advice = f"{ASK_FOR_CONSENT} The Accounts page names them."
                yield Finding(subject, Verdict.NOTE, detail, advice)
            else:
                yield Finding(subject, Verdict.OK, f"{len(children):,}, none without consent.")


def _failure(subject: str, error: CriteoError) -> Finding:
    advice = "Check again in a minute."
    if isinstance(error, Forbidden):
        advice = f"Give the application {error.permission} at Criteo, then have consent renewed."
    return Finding(subject, Verdict.FAILED, str(error), advice, error.trace_id)
