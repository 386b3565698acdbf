"""Finds out what the applications may read. Criteo does not list permissions, so it tries."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.conf import settings

from finance_portal.core.text import count
from finance_portal.criteo.client import NO_FEES_ADVICE, Criteo, Permission
from finance_portal.criteo.errors import CriteoError, Forbidden, NotAuthenticated, NotFound, Refused

from .findings import Finding, Verdict
from .sampling import MOST_ACCOUNTS_TRIED as MOST_ACCOUNTS_TRIED
from .sampling import Read, Sample, adds_up

NEEDED_TO = {
    Permission.BALANCE_MANAGE: "create and edit balances and to move funds",
    Permission.CAMPAIGN_MANAGE: "map campaigns to balances",
    Permission.ACCOUNTS_MANAGE: "change fees",
}
ASK_FOR_CONSENT = "Have an admin of each account consent to the application at Criteo."
OR_A_SECOND = (
    "If you have a second application for accounts, it is enough to set "
    "CRITEO_ACCOUNTS_CLIENT_ID and CRITEO_ACCOUNTS_CLIENT_SECRET."
)
SEND_A_REPORT = "If it stays, send the file from `doctor --report` to the portal's maintainers."
_LISTS = {
    "accounts": "List of accounts",
    "balances": "Lists of balances",
    "campaigns": "Lists of campaigns",
    "fees": "List of fees",
    "child_accounts": "Lists of child accounts",
    "history": "History",
    "balance_campaigns": "Campaigns on a balance",
}
_OF_ONE_BALANCE = {
    "balance": "One balance",
    "history": _LISTS["history"],
    "balance_campaigns": _LISTS["balance_campaigns"],
}


def check(criteo: Criteo, sample: Sample | None = None) -> Iterator[Finding]:
    sample = sample or Sample()
    sample.take(criteo)
    yield from _accounts(sample.of("accounts")[0])
    advertisers = {each.id for each in sample.records("accounts") if each.type != "supply"}
    yield _on_any_account(Permission.BALANCE_READ, sample.of("balances"), advertisers)
    yield _on_any_account(Permission.CAMPAIGN_READ, sample.of("campaigns"), advertisers)
    yield from map(_fees, sample.of("fees"))
    yield _billing(sample.of("create_report"))
    yield from _children(sample)
    yield from _details(sample)
    yield from _wholeness(sample)
    for permission, purpose in NEEDED_TO.items():
        if settings.CRITEO_FEES or permission is not Permission.ACCOUNTS_MANAGE:
            detail = f"Cannot be checked without changing something. It is needed to {purpose}."
            yield Finding(permission, Verdict.UNCHECKED, detail)


def _accounts(read: Read[Any]) -> Iterator[Finding]:
    if read.error:
        failure = _failure(Permission.ACCOUNTS_READ, read.error)
        if isinstance(read.error, Forbidden) and not settings.CRITEO_ACCOUNTS_CLIENT_ID:
            failure = replace(failure, advice=f"{failure.advice} {OR_A_SECOND}")
        yield failure
        return
    yield Finding(Permission.ACCOUNTS_READ, Verdict.OK, "Granted.")
    number = len(read.listing.records)
    verdict, advice = (Verdict.OK, "") if number else (Verdict.FAILED, ASK_FOR_CONSENT)
    yield Finding("Accounts", verdict, f"{count(number, 'account')} visible.", advice)


def _on_any_account(
    permission: Permission, reads: Sequence[Read[Any]], advertisers: set[str]
) -> Finding:
    """A missing permission and one account's missing consent get the same 403."""
    errors = [read.error for read in reads if read.error]
    if outage := next((error for error in errors if not isinstance(error, Refused)), None):
        return _failure(permission, outage)
    if not errors and reads:
        return Finding(permission, Verdict.OK, "Granted.")
    if len(errors) < len(reads):
        said = Forbidden.denial(errors[0].said) if isinstance(errors[0], Forbidden) else errors[0]
        detail = f"Granted, but {len(errors)} of {count(len(reads), 'account')} refused. {said}"
        advice = "Ask those accounts for consent, or retire them under Connection, Failing lists."
        tried = [read for read in reads if read.about in advertisers]
        verdict = Verdict.FAILED if tried and all(read.error for read in tried) else Verdict.NOTE
        return Finding(permission, verdict, detail, advice, errors[0].trace_id)
    if errors and advertisers:
        return _failure(permission, errors[0])
    return Finding(permission, Verdict.UNCHECKED, "There is no advertiser account to try it on.")


def _fees(read: Read[Any]) -> Finding:
    if isinstance(error := read.error, Forbidden):
        # Accounts were listed, or the fees would not have been tried.
        detail = Forbidden.denial(error.said)
        return Finding("Fees", Verdict.FAILED, detail, NO_FEES_ADVICE, error.trace_id)
    if error:
        return _failure("Fees", error)
    readable = count(len(read.listing.records), "account")
    return Finding("Fees", Verdict.OK, f"Readable for {readable}.")


def _billing(reads: Sequence[Read[Any]]) -> Finding:
    """It never fails: the report can be uploaded, and nothing else needs it."""
    subject, otherwise = Permission.BILLING_READ, "Until then, upload each month's billing report."
    if not reads:
        advice = f"Have the retailer's own account consent to the application. {otherwise}"
        return Finding(
            subject, Verdict.UNCHECKED, "There is no supply account to try it on.", advice
        )
    if error := next((read.error for read in reads if read.error), None):
        failure = _failure(subject, error)
        return replace(failure, verdict=Verdict.NOTE, advice=f"{failure.advice} {otherwise}")
    return Finding(subject, Verdict.OK, "Granted.")


def _children(sample: Sample) -> Iterator[Finding]:
    visible = {account.id: account.name for account in sample.records("accounts")}
    for read in sample.of("child_accounts"):
        subject, children = f"Accounts under {visible[read.about]}", read.listing.records
        if isinstance(read.error, Forbidden | NotFound):
            detail = "Criteo does not list them. Only Private Market retailers have this list."
            yield Finding(subject, Verdict.UNCHECKED, detail)
        elif isinstance(read.error, NotAuthenticated):  # The application's own check says so.
            yield Finding(subject, Verdict.UNCHECKED, str(read.error))
        elif read.error:
            yield _failure(subject, read.error)
        elif missing := sum(child.id not in visible for child in children):
            detail = f"{missing:,} of {len(children):,} without consent."
            advice = f"{ASK_FOR_CONSENT} The Accounts page names them."
            yield Finding(subject, Verdict.NOTE, detail, advice)
        else:
            yield Finding(subject, Verdict.OK, f"{len(children):,}, none without consent.")


def _details(sample: Sample) -> Iterator[Finding]:
    for operation, subject in _OF_ONE_BALANCE.items():
        if error := next((read.error for read in sample.of(operation) if read.error), None):
            # The balance was listed, so Balance Read is granted.
            detail = Forbidden.denial(error.said) if isinstance(error, Forbidden) else str(error)
            yield Finding(subject, Verdict.FAILED, detail, SEND_A_REPORT, error.trace_id)


def _wholeness(sample: Sample) -> Iterator[Finding]:
    balances = {b.id: b for name in ("balances", "balance") for b in sample.records(name)}

    def is_whole(read: Read[Any]) -> bool:
        listing = read.listing
        overcounted = read.operation == "history" and listing.shortfall
        return adds_up(listing.records, balances[read.about]) if overcounted else listing.complete

    answered = [read for read in sample.reads if read.operation in _LISTS and not read.error]
    partial = {read.operation: read for read in answered if not is_whole(read)}
    for operation, read in partial.items():
        detail = f"Not read whole. {read.listing.problems[0]}"
        yield Finding(_LISTS[operation], Verdict.FAILED, detail, SEND_A_REPORT)
    if answered and not partial:
        yield Finding("Lists", Verdict.OK, f"A sample of {len(answered):,} was read whole.")


def _failure(subject: str, error: CriteoError) -> Finding:
    advice = "Check again in a minute."
    if isinstance(error, Forbidden):
        advice = (
            "Check that the accounts have consented. Criteo adds no permission to an application: "
            f"if this one lacks {error.permission}, create one that has it, set its credentials, "
            "and get consent for it."
        )
    return Finding(subject, Verdict.FAILED, str(error), advice, error.trace_id)
