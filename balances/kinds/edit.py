from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, Literal, NamedTuple

from balances.mirror import attribution, reading
from balances.models import Balance, Standing
from finance_portal.changes.kind import Caution, Facts, Finding, Outcome, Params, Plan, Verdict
from finance_portal.changes.models import Change
from finance_portal.changes.registry import register
from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.criteo import records
from finance_portal.criteo.client import Criteo

from . import base

Field = Literal["name", "start_date", "end_date", "po_number", "memo"]


class EditParams(Params):
    """Only the fields that the user changed. Dates are ISO text, and "" clears a field."""

    values: dict[Field, str]


class Subject(NamedTuple):
    balance: Balance
    names: set[str]


class Edit(base.BalanceKind[EditParams, Subject]):
    name = "edit_balance"
    label = "Edit a balance"
    params_type = EditParams
    shown = base.SHOWN
    overwrites = True
    schedulable = True
    can_open_spend = True

    def title(self, change: Change) -> str:
        labels = [
            shown.label for name, shown in self.shown.items() if name in change.params["values"]
        ]
        return "Change " + ", ".join(label if "PO" in label else label.lower() for label in labels)

    def load(self, changes: Sequence[Change]) -> Mapping[str, Subject]:
        names = base.names_by_account(changes)
        balances = base.balances_by_target(changes)
        return {target: Subject(each, names[each.account_id]) for target, each in balances.items()}

    def plan(self, change: Change, subject: Subject) -> Plan:
        values, balance = self.params(change).values, subject.balance
        if balance.why_read_only:
            raise PortalError(balance.why_read_only)
        typed = _typed(values)
        if typed.get("name") == balance.name:
            # Criteo refuses a name that is taken, even by the balance itself.
            del typed["name"]
        if not typed:
            raise PortalError("Nothing would change.")
        if "name" in values:
            base.check_name(values["name"], subject.names - {balance.name})
        for field in values.keys() & {"po_number", "memo"}:
            base.check_text(field, values[field])
        if values.keys() & {"start_date", "end_date"}:
            if (start := typed.get("start_date", balance.start_date)) is None:
                raise PortalError("A balance needs a start date.", field="start_date")
            base.check_dates(start, typed.get("end_date", balance.end_date))
        before, cautions = facts(balance, list(values)), _cautions(balance, typed, change)
        after = dict(change.params["values"])
        opens = not balance.capped and _runs_longer(balance, typed)
        if opens:
            cautions.append(Caution(f"{balance} is uncapped, so no deposit limits the added days."))
        planned = Plan(
            balance.name, before, after, cautions=cautions, payload=typed, opens_spend=opens
        )
        for name, value in typed.items():
            setattr(balance, name, value)
        return planned

    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        (change,) = changes
        keep = reading.balance_keeper(change.account, change.subject_id, change)
        record = criteo.modify_balance(change.account_id, change.subject_id, payload)
        # A field that the reply leaves out was accepted as sent.
        unsaid = payload.keys() - record.model_fields_set
        record = record.model_copy(update={name: payload[name] for name in unsaid})
        # How a memo or PO number is cleared is not documented, so the reply has the last word.
        asked = change.after
        change.after = facts(record, list(asked))
        kept = [self.shown[name].label for name in asked if asked[name] != change.after[name]]
        note = (
            f"Criteo accepted it but stored another value for: {', '.join(kept)}." if kept else ""
        )
        return [Outcome(note=note, store=lambda: keep(record))]

    def examine(self, criteo: Criteo, change: Change) -> Finding:
        record = reading.read_balance(criteo, change.account, change.subject_id, change)
        now = facts(record, list(change.after))
        finding = self.compare(change, now)
        if finding.verdict is Verdict.MIXED:
            reading.read_history(criteo, change.subject_id)
            if entry := change.history.first():
                evidence = [f"Criteo's history has it: {attribution.describe(entry)}."]
                return Finding(Verdict.APPLIED, evidence + finding.evidence)
        return finding


def facts(balance: Balance | records.Balance, names: Sequence[str]) -> Facts:
    return {name: str(getattr(balance, name) or "") for name in names}


def _cautions(balance: Balance, typed: Mapping[str, Any], change: Change) -> list[Caution]:
    today = change.account.today()
    day = max(change.effective_on or today, today)
    stops = (typed.get("end_date") or day) < day or (typed.get("start_date") or day) > day
    if not stops or balance.standing != Standing.ACTIVE:
        return []
    left = (
        f", with {money.display(balance.remaining, balance.currency)} left"
        if balance.capped
        else ""
    )
    when = "at once" if day == today else "on that day"
    return [Caution(f"This stops {balance} {when}{left}. No campaign can draw on it.", "stop")]


def _runs_longer(balance: Balance, typed: Mapping[str, Any]) -> bool:
    start, end = balance.start_date or date.min, balance.end_date or date.max
    return bool(
        typed.get("start_date", start) < start or (typed.get("end_date", end) or date.max) > end
    )


def _typed(values: Mapping[Field, str]) -> dict[str, Any]:
    try:
        return {
            name: (date.fromisoformat(value) if value else None) if name.endswith("date") else value
            for name, value in values.items()
        }
    except ValueError as error:
        raise PortalError("A date must be written like 2027-01-31.") from error


EDIT = register(Edit())
