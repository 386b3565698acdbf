import hashlib
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from django.urls import reverse

from balances.mirror import attribution, reading
from balances.models import Balance, EntryType, HistoryEntry
from finance_portal.changes.kind import Facts, Finding, Kind, Outcome, Params, Plan, Verdict
from finance_portal.changes.models import Change
from finance_portal.changes.registry import register
from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.criteo.client import Criteo

from . import base

SpendType = Literal["onsite", "offsite", "offsite_awareness"]


class CreateParams(Params):
    """A deposit of None makes an uncapped balance."""

    name: str
    deposited: Decimal | None
    start_date: date
    end_date: date | None = None
    spend_type: SpendType = "onsite"
    po_number: str = ""
    memo: str = ""


class Create(Kind[CreateParams, set[str]]):
    """Its subject is the set of names that the account's balances have."""

    name = attribution.CREATE
    label = "New balance"
    params_type = CreateParams
    shown = base.SHOWN
    moves_money = True
    schedulable = True
    carries_reference = True

    def target(self, change: Change) -> str:
        name = self.params(change).name.encode(errors="replace")
        return f"new-balance:{change.account_id}:{hashlib.sha256(name).hexdigest()[:16]}"

    def title(self, change: Change) -> str:
        if (deposit := self.params(change).deposited) is None:
            return "Create an uncapped balance"
        return f"Create a balance of {money.display(deposit, change.currency)}"

    def url(self, change: Change) -> str:
        if change.subject_id:
            return reverse("balances:detail", args=[change.subject_id])
        return reverse("accounts:detail", args=[change.account_id])

    def load(self, changes: Sequence[Change]) -> Mapping[str, set[str]]:
        names = base.names_by_account(changes)
        return {change.target: names[change.account_id] for change in changes}

    def versions(self, changes: Sequence[Change]) -> Mapping[str, object]:
        return base.balance_versions(changes)

    def plan(self, change: Change, subject: set[str]) -> Plan:
        params = self.params(change)
        base.check_name(params.name, subject)
        base.check_dates(params.start_date, params.end_date)
        base.check_text("po_number", params.po_number)
        base.check_text("memo", params.memo, base.LONGEST_REFERENCED_MEMO)
        after: Facts = {name: value for name, value in change.params.items() if value != ""}
        if params.deposited is not None:
            money.check_amount(params.deposited, change.currency, field="deposited")
            if params.deposited < 0:
                raise PortalError("A deposit cannot be below zero.", field="deposited")
            after["deposited"] = money.plain(params.deposited, change.currency)
        subject.add(params.name)
        return Plan(params.name, {}, after, params.deposited)

    def look(self, criteo: Criteo, changes: Sequence[Change]) -> None:
        reading.read_account(criteo, changes[0].account)

    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        (change,) = changes
        params = self.params(change)
        values = params.model_dump()
        values["memo"] = base.with_reference(params.memo, change)
        record = criteo.create_balance(change.account_id, **values)
        change.subject_id = record.id

        def store() -> None:
            if not Balance.objects.filter(pk=record.id).exists():
                reading.balance_keeper(change.account, record.id, change)(record)
                Balance.objects.filter(pk=record.id).update(mapping_known=True)

        return [Outcome(store=store)]

    def examine(self, criteo: Criteo, change: Change) -> Finding:
        listing, name = reading.read_account(criteo, change.account), self.params(change).name
        for record in listing.records:
            if record.memo.rstrip().endswith(change.reference):
                Change.objects.filter(pk=change.pk).update(subject_id=record.id)
                return Finding(
                    Verdict.APPLIED, [f"The memo of balance {record.id} has its reference."]
                )
        namesake = next((record for record in listing.whole() if record.name == name), None)
        if namesake is None:
            return Finding(Verdict.NO_TRACE, [f"The account has no balance named “{name}”."])
        reading.read_history(criteo, namesake.id)
        entry = HistoryEntry.objects.filter(balance=namesake.id, type=EntryType.CREATED).first()
        evidence = [f"Balance {namesake.id} has this name, but not this change's reference."]
        if entry is None or entry.unexplained:
            return Finding(Verdict.MIXED, evidence)
        evidence.append(f"{attribution.describe(entry)}.")
        return Finding(
            Verdict.APPLIED if entry.change_id == change.pk else Verdict.NO_TRACE, evidence
        )


CREATE = register(Create())
