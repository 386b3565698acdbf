"""One proposal of each kind, for tests that hold for them all."""

from datetime import date
from decimal import Decimal

from balances.kinds.create import CREATE, CreateParams
from balances.kinds.edit import EDIT, EditParams
from balances.kinds.mapping import MAP, UNMAP, MappingParams
from fees.kinds import FEES, FeeParams
from finance_portal.accounts.models import Account
from finance_portal.changes.kind import Proposal

from .actions import mirrored


def create(account, name="Autumn", deposited="400", **more):
    amount = None if deposited is None else Decimal(deposited)
    params = CreateParams(name=name, deposited=amount, **{"start_date": date(2026, 1, 5)} | more)
    return Proposal(CREATE, Account.objects.get(pk=account.id), params)


def edit(balance, *, seen=None, **values):
    return Proposal(
        EDIT, mirrored(balance).account, EditParams(values=values), balance.id, seen=seen
    )


def map_to(balance, *campaigns, kind=MAP):
    params = MappingParams(campaign_ids=[campaign.id for campaign in campaigns])
    return Proposal(kind, mirrored(balance).account, params, balance.id)


def unmap_from(balance, *campaigns):
    return map_to(balance, *campaigns, kind=UNMAP)


def fees(account, *, effective_on=None, **values):
    params = FeeParams(**values)
    return Proposal(FEES, Account.objects.get(pk=account.id), params, effective_on=effective_on)
