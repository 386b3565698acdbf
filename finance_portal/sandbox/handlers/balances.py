"""Balances and their history."""

from dataclasses import replace
from datetime import timedelta

from .. import problems, rendering, rules, schemas
from ..call import Call
from ..paging import Page, limited_to_ids
from ..records import Balance, ChangeType
from ..wire import Reply
from ..world import BalanceFields

_CHANGE_TYPES = {kind.lower(): kind for kind in ChangeType}


def list_balances(call: Call) -> Reply:
    account = call.account()
    balances = call.world.balances_of(account.id)
    if call.spelling == "legacy" or call.options.budgets_listed_under not in ("both", account.type):
        balances = [balance for balance in balances if balance.retailer_id is None]
    as_in_pages = call.spelling != "openapi"
    asks_by_offset = call.request.query.keys() & {"offset", "limit"}
    if call.options.balances_by_index or (as_in_pages and not asks_by_offset):
        page = Page.by_index(call)
    else:
        page = Page.by_offset(call, indexed=as_in_pages)
    return page.reply(
        limited_to_ids(call, "limit-to-id", balances, most=50),
        lambda balance: rendering.balance(
            _counted(call, balance), call.status(balance), call.spelling
        ),
    )


def read(call: Call) -> Reply:
    balance = _readable_balance(call)
    status, balance = call.status(balance), _counted(call, balance)
    if "account" in call.params and call.spelling == "openapi":
        return Reply(200, rendering.envelope(rendering.old_balance(balance, status)))
    return Reply(200, rendering.envelope(rendering.balance(balance, status, call.spelling)))


def create(call: Call) -> Reply:
    account = call.account()
    rules.check_writable(call.options, account.id)
    asked = call.attributes(schemas.CreateBalance)
    rules.check_name_free(call.world, account.id, asked.name)
    rules.check_dates(asked.start_date, asked.end_date)
    balance = call.world.add_balance(
        account_id=account.id,
        name=asked.name,
        deposited=asked.deposited,
        start_date=asked.start_date,
        end_date=asked.end_date,
        po_number=asked.retailer_po_number or None,
        memo=asked.memo or None,
        spend_type=asked.spend_type[0].lower() + asked.spend_type[1:],
        created_at=call.world.now(),
        user=call.user,
    )
    call.world.record_creation(balance)
    return _written(call, balance, status=201)


def modify(call: Call) -> Reply:
    balance = call.balance()
    rules.check_writable(call.options, balance.account_id)
    rules.check_editable(balance)
    fields = _changed_fields(call.attributes(schemas.ModifyBalance))
    if fields.get("name", balance.name) != balance.name:
        rules.check_name_free(call.world, balance.account_id, fields["name"])
    if "start_date" in fields or "end_date" in fields:
        start = fields.get("start_date", balance.start_date)
        rules.check_dates(start, fields.get("end_date", balance.end_date))
    call.world.edit_balance(balance.id, user=call.user, **fields)
    return _written(call, balance, patched=True)


def add_funds(call: Call) -> Reply:
    balance = call.balance()
    rules.check_writable(call.options, balance.account_id)
    rules.check_editable(balance)
    asked = call.attributes(schemas.AddFunds)
    if call.spelling == "legacy" and not asked.memo:
        raise problems.unreadable("data.attributes.memo: this version needs a memo.")
    call.world.change_funds(
        balance.id,
        asked.delta_amount,
        user=call.user,
        memo=asked.memo,
        po_number=asked.retailer_po_number,
    )
    return _written(call, balance)


def history(call: Call) -> Reply:
    balance, options = _readable_balance(call), call.options
    kinds = _asked_change_types(call)
    entries = [entry for entry in balance.history if entry.change_type in kinds]
    if options.history_lag:
        horizon = call.world.now() - timedelta(seconds=options.history_lag)
        entries = [entry for entry in entries if entry.at <= horizon]
    if options.history_newest_first:
        entries.reverse()
    zone = call.world.accounts[balance.account_id].zone
    return Page.by_offset(call, default=25 if call.spelling == "openapi" else 500).reply(
        entries, lambda entry: rendering.history_entry(entry, zone, call.spelling, options)
    )


def _readable_balance(call: Call) -> Balance:
    balance = call.balance()
    if call.spelling == "legacy" and balance.retailer_id is not None:
        raise problems.invalid(
            "This version endpoint doesn't support retailer-sold balance. "
            "Use latest version instead.",
            "Retailer budgets came with version 2026-07.",
        )
    return balance


def _changed_fields(asked: schemas.ModifyBalance) -> BalanceFields:
    """Null keeps a field, which is why the end date has a wrapper. Empty text clears one."""
    fields: BalanceFields = {}
    if asked.name is not None:
        fields["name"] = asked.name
    if asked.start_date is not None:
        fields["start_date"] = asked.start_date
    if asked.end_date is not None:
        fields["end_date"] = asked.end_date.value
    if asked.retailer_po_number is not None:
        fields["po_number"] = asked.retailer_po_number or None
    if asked.memo is not None:
        fields["memo"] = asked.memo or None
    return fields


def _asked_change_types(call: Call) -> set[ChangeType]:
    text = ",".join(call.request.query.get("limitToChangeTypes", []))
    kinds = set()
    for name in filter(None, map(str.strip, text.split(","))):
        if name.lower() not in _CHANGE_TYPES:
            title = f"Change data capture type {name} is not supported"
            raise problems.invalid(title, "limitToChangeTypes names an unknown change type.")
        kinds.add(_CHANGE_TYPES[name.lower()])
    return kinds or set(ChangeType)


def _written(call: Call, balance: Balance, *, status: int = 200, patched: bool = False) -> Reply:
    state = call.status(balance)
    return Reply(
        status,
        rendering.written_balance(_counted(call, balance), state, call.spelling, patched=patched),
    )


def _counted(call: Call, balance: Balance) -> Balance:
    """The balance with the spend that Criteo reports for it."""
    given = balance.value_add_spent * call.options.value_add_in_spent
    given += balance.credit_spent * call.options.credit_in_spent
    if not given:
        return balance
    spent = balance.spent + given
    return replace(balance, timeline=[replace(balance.timeline[-1], spent=spent, profile=None)])
