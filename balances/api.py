from typing import Any, get_args

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from pydantic import Field

from finance_portal.accounts.selectors import accounts
from finance_portal.api import reading, requests
from finance_portal.api.bodies import Body, Day, FilledText, Id, Ids, Number, Text
from finance_portal.api.requests import Wish
from finance_portal.changes.kind import Kind, Params, Proposal
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from . import selectors
from .kinds import edit, transfer
from .kinds.base import LONGEST, LONGEST_REFERENCED_MEMO
from .kinds.create import CREATE, CreateParams, SpendType
from .kinds.funds import FUNDS, FundsParams
from .kinds.mapping import MAP, UNMAP, MappingParams
from .models import Balance, HistoryEntry

BALANCE = "/balances/{balance_id}"
MOST_CAMPAIGNS = 5000
MEMO = f"Why, in at most {LONGEST_REFERENCED_MEMO} characters. The reference is added to it."
PO_NUMBER = f"At most {LONGEST['po_number']} characters."
DAY = "In the account's time zone."


def _history_of(user: User, balance_id: str) -> QuerySet[HistoryEntry]:
    return selectors.history(user).filter(balance=_balance(user, balance_id))


reading.listing("/balances", "balances", record="Balance", summary="List balances")
reading.single(BALANCE, "balances", record="Balance", summary="Get a balance")
reading.listing(
    f"{BALANCE}/history",
    "history",
    record="HistoryEntry",
    summary="List a balance's history",
    name="list_history_of_balance",
    select=_history_of,
)
reading.listing("/history", "history", record="HistoryEntry", summary="List all history")
reading.listing("/campaigns", "campaigns", record="Campaign", summary="List campaigns")
reading.single("/campaigns/{campaign_id}", "campaigns", record="Campaign", summary="Get a campaign")


class FundsBody(Body):
    amount: Number = Field(description='Like "1250.00". A negative amount removes funds.')
    memo: FilledText = Field(description=MEMO)
    po_number: Text = Field("", description=f"Replaces the balance's. {PO_NUMBER}")


@requests.route(f"{BALANCE}/funds", "Add or remove funds")
def move_funds(user: User, balance_id: str, body: FundsBody) -> Wish:
    """In the balance's currency. Removing more than remains has the warning `overdraw`."""
    params = FundsParams(amount=body.amount, memo=body.memo, po_number=body.po_number)
    return _wish(FUNDS, _balance(user, balance_id), params, body)


class TransferBody(Body):
    renamed = {"destination": "destination_id"}

    destination_id: Id = Field(description="Another balance of the same account.")
    amount: Number = Field(description="Above zero.")
    memo: FilledText = Field(description=MEMO)


@requests.route(f"{BALANCE}/transfers", "Transfer funds", in_steps=True)
def transfer_funds(user: User, balance_id: str, body: TransferBody) -> Wish:
    """The reply is the step that puts the money in, so `applied` means that it arrived."""
    source = _balance(user, balance_id)
    if (destination := selectors.balances(user).filter(pk=body.destination_id).first()) is None:
        raise PortalError("There is no such balance that you can see.", field="destination")
    steps = transfer.proposals(source, destination, body.amount, body.memo, body.effective_on)
    return Wish(steps, transfer.title(source, destination, body.amount))


class NewBalanceBody(Body):
    name: FilledText = Field(description="Unique in the account.")
    deposited: Number | None = Field(None, description="Required, unless it is uncapped.")
    uncapped: bool = Field(False, description="Campaigns can spend from it without limit.")
    start_date: Day = Field(description=DAY)
    end_date: Day | None = Field(None, description="Without it, the balance never ends.")
    spend_type: SpendType = Field(
        "onsite", description="`onsite` (the default), `offsite` or `offsite_awareness`."
    )
    po_number: Text = Field("", description=PO_NUMBER)
    memo: Text = Field("", description=MEMO)


@requests.route("/accounts/{account_id}/balances", "Create a balance")
def create_balance(user: User, account_id: str, body: NewBalanceBody) -> Wish:
    """The change has the new `balance_id` once it is applied."""
    account = get_object_or_404(accounts(user), pk=account_id)
    if (body.deposited is None) != body.uncapped:
        raise PortalError('Send either a deposit or "uncapped": true.', field="deposited")
    params = CreateParams(**{name: getattr(body, name) for name in CreateParams.model_fields})
    return Wish([Proposal(CREATE, account, params, effective_on=body.effective_on)])


class EditBody(Body):
    name: Text | None = Field(None, description="Unique in the account.")
    start_date: Day | None = Field(None, description=DAY)
    end_date: Day | None = Field(None, description=DAY)
    po_number: Text | None = Field(None, description=PO_NUMBER)
    memo: Text | None = Field(None, description=f"At most {LONGEST['memo']} characters.")

    def values(self) -> dict[Any, str]:
        given = (name for name in get_args(edit.Field) if name in self.model_fields_set)
        return {name: str(getattr(self, name) or "") for name in given}

    def meaning(self) -> dict[str, Any]:
        """Here, null is not the same as leaving a field out."""
        return super().meaning() | self.values()


@requests.route(f"{BALANCE}/edits", "Edit a balance")
def edit_balance(user: User, balance_id: str, body: EditBody) -> Wish:
    """What is left out stays as it is, and null clears a value. Dates that stop an active
    balance at once have the warning `stop`.
    """
    return _wish(edit.EDIT, _balance(user, balance_id), edit.EditParams(values=body.values()), body)


class MappingBody(Body):
    renamed = {"campaigns": "campaign_ids"}

    campaign_ids: Ids = Field(
        min_length=1, max_length=MOST_CAMPAIGNS, description=f"At most {MOST_CAMPAIGNS:,}."
    )


@requests.route(f"{BALANCE}/map", "Map campaigns")
def map_campaigns(user: User, balance_id: str, body: MappingBody) -> Wish:
    """Lets them spend from the balance. Its other campaigns stay."""
    params = MappingParams(campaign_ids=body.campaign_ids)
    return _wish(MAP, _balance(user, balance_id), params, body)


@requests.route(f"{BALANCE}/unmap", "Unmap campaigns")
def unmap_campaigns(user: User, balance_id: str, body: MappingBody) -> Wish:
    params = MappingParams(campaign_ids=body.campaign_ids)
    return _wish(UNMAP, _balance(user, balance_id), params, body)


def _balance(user: User, balance_id: str) -> Balance:
    return get_object_or_404(selectors.balances(user), pk=balance_id)


def _wish(kind: Kind[Any, Any], balance: Balance, params: Params, body: Body) -> Wish:
    return Wish([Proposal(kind, balance.account, params, balance.pk, body.effective_on)])
