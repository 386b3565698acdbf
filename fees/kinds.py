from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

from finance_portal.changes.claims import holds_target
from finance_portal.changes.kind import Finding, Kind, Outcome, Params, Plan, Verdict
from finance_portal.changes.models import Change, State
from finance_portal.changes.registry import register
from finance_portal.core import mirrored
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.criteo import records
from finance_portal.criteo.client import ACCOUNTS_PER_FEE_CALL, Criteo
from finance_portal.criteo.errors import CriteoError, UnreadableReply
from finance_portal.sync.mirror import Sight

from . import mirror, values
from .models import AccountFees, fees_url


class FeeParams(Params):
    """None leaves a value as it is. Rates are fractions."""

    demand_managed_rate: Decimal | None = None
    managed_service_rate: Decimal | None = None
    onsite_display_enabled: bool | None = None
    onsite_sponsored_products_enabled: bool | None = None


class Fees(Kind[FeeParams, AccountFees]):
    name = "fees"
    label = "Fees"
    params_type = FeeParams
    shown = values.SHOWN
    overwrites = True
    schedulable = True
    per_call = ACCOUNTS_PER_FEE_CALL

    def target(self, change: Change) -> str:
        return values.target_of(change.account_id)

    def title(self, change: Change) -> str:
        return "Change fees"

    def url(self, change: Change) -> str:
        return fees_url(change.account_id)

    def load(self, changes: Sequence[Change]) -> Mapping[str, AccountFees]:
        found = AccountFees.objects.select_related("account").in_bulk(
            {c.account_id for c in changes}
        )
        return {values.target_of(key): fees for key, fees in found.items()}

    def versions(self, changes: Sequence[Change]) -> Mapping[str, object]:
        return mirrored.versions(AccountFees.objects.filter(pk__in={c.account_id for c in changes}))

    def plan(self, change: Change, subject: AccountFees) -> Plan:
        asked = self.params(change).model_dump(exclude_none=True)
        if subject.gone_at:
            raise PortalError(f"Criteo does not show the fees of {subject} to the portal.")
        if not asked:
            raise PortalError("Nothing would change.")
        for name, value in asked.items():
            if getattr(subject, name) is None:
                raise PortalError(f"{subject} does not have this type of fee.", field=name)
            if name in values.RATES and not (0 <= value <= 1 and value == round(value, 2)):
                raise PortalError(
                    "A rate is a whole percent from 0% to 100%, or 0.00 to 1.00 as a fraction.",
                    field=name,
                )
        before = values.facts(vars(subject), asked)
        vars(subject).update(asked)
        payload = values.to_criteo(vars(subject), asked)
        return Plan(subject.account.name, before, values.facts(asked, asked), payload=payload)

    def look(self, criteo: Criteo, changes: Sequence[Change]) -> None:
        sight = _sight(changes)
        found = _read(criteo, [change.account_id for change in changes])
        with writing():
            # An account that Criteo leaves out is marked, so its old values are never sent back.
            mirror.store(sight, found, complete=True, newest=holds_target(changes[0]))

    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        ids, sight = [change.account_id for change in changes], _sight(changes)
        reply = criteo.update_fees(ids, payload)
        try:
            found = {record.id: record for record in criteo.fees(ids).records}
        except CriteoError:
            found = {}
        return [
            self._outcome(change, reply, found.get(change.account_id), sight) for change in changes
        ]

    def examine(self, criteo: Criteo, change: Change) -> Finding:
        sight = _sight([change])
        found = _read(criteo, [change.account_id])
        if not (record := next((each for each in found if each.id == change.account_id), None)):
            raise UnreadableReply("Criteo does not show this account's fees.")
        _keep(sight, record, change)
        return self._compare(change, record)

    def _outcome(
        self,
        change: Change,
        reply: records.FeeUpdate,
        record: records.AccountFees | None,
        sight: Sight[AccountFees],
    ) -> Outcome:
        if change.account_id in reply.failed_ids:
            return Outcome(State.REFUSED, "Criteo refused the update for this account.")
        promised = change.account_id in reply.updated_ids
        if record is None:
            if promised:
                return Outcome(store=partial(_keep_asked, change))
            return Outcome(
                State.UNCONFIRMED, "Criteo took the update, but it could not be read back."
            )
        store, verdict = (
            partial(_keep, sight, record, change),
            self._compare(change, record).verdict,
        )
        if verdict is Verdict.APPLIED:
            return Outcome(store=store)
        if verdict is Verdict.NO_TRACE and not promised:
            note = "Criteo took the update, but this account's fees did not change."
            return Outcome(State.NOT_APPLIED, note, store)
        return Outcome(State.UNCONFIRMED, "Criteo took the update, but shows other values.", store)

    def _compare(self, change: Change, record: records.AccountFees) -> Finding:
        return self.compare(change, values.facts(values.from_criteo(record.fees), change.after))


def _read(criteo: Criteo, account_ids: Sequence[str]) -> list[records.AccountFees]:
    listing = criteo.fees(account_ids)
    # Whatever total Criteo announces, nothing is missing if each account is there.
    if listing.shortfall and set(account_ids) <= {record.id for record in listing.records}:
        listing.accept()
    return listing.whole()


def _sight(changes: Sequence[Change]) -> Sight[AccountFees]:
    return Sight(AccountFees.objects.filter(pk__in=[change.account_id for change in changes]))


def _keep(sight: Sight[AccountFees], record: records.AccountFees, change: Change) -> None:
    with writing():
        mirror.store(sight, [record], newest=holds_target(change))


def _keep_asked(change: Change) -> None:
    asked = FEES.params(change).model_dump(exclude_none=True)
    _sight([change]).store({change.account_id: asked}, newest=True)


FEES = register(Fees())
