"""The form in which each kind of change to a balance is entered again."""

from collections.abc import Sequence
from decimal import Decimal

from django.urls import reverse

from balances.kinds import transfer
from balances.kinds.create import CREATE
from balances.kinds.edit import EDIT
from balances.kinds.funds import FUNDS
from balances.kinds.mapping import MAP, UNMAP
from balances.selectors import MOST_FUNDED_AT_ONCE
from finance_portal.changes.failures import form_for
from finance_portal.changes.models import OPEN, Change, State

ROUTES = {EDIT.name: "balances:edit", MAP.name: "balances:map", UNMAP.name: "balances:unmap"}


@form_for(FUNDS.name)
def funds(failed: Sequence[Change]) -> str:
    adding = all(Decimal(each.params["amount"]) > 0 for each in failed)
    if len(failed) == 1:
        route = "balances:add_funds" if adding else "balances:remove_funds"
        return reverse(route, args=[failed[0].subject_id])
    # That form has one memo, one date, no PO number, and one amount for a balance.
    alike = len({(each.params["memo"], each.effective_on) for each in failed}) == 1
    plain = not any(each.params["po_number"] for each in failed)
    once_each = len({each.subject_id for each in failed}) == len(failed) <= MOST_FUNDED_AT_ONCE
    return reverse("balances:add_to_several") if adding and alike and plain and once_each else ""


@form_for(transfer.OUT.name, transfer.IN.name, transfer.BACK.name)
def whole_transfer(failed: Sequence[Change]) -> str:
    """Only once the money is back where it was."""
    batch = failed[0].batch
    arrived = batch.changes.filter(kind=transfer.IN.name, state=State.APPLIED).exists()
    if arrived or batch.changes.filter(state__in=OPEN).exists() or transfer.in_transit(batch):
        return ""
    return reverse("balances:transfer", args=[batch.changes.earliest("pk").subject_id])


@form_for(CREATE.name)
def new_balance(failed: Sequence[Change]) -> str:
    return reverse("balances:create", args=[failed[0].account_id]) if len(failed) == 1 else ""


@form_for(*ROUTES)
def other(failed: Sequence[Change]) -> str:
    first = failed[0]
    return reverse(ROUTES[first.kind], args=[first.subject_id]) if len(failed) == 1 else ""
