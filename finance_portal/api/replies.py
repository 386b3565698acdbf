"""What a write and a preview answer."""

from collections.abc import Sequence
from datetime import date
from functools import cache

from django.http import HttpResponse
from django.urls import reverse
from pydantic import BaseModel, Field, create_model

from finance_portal.changes import requesting
from finance_portal.changes.models import Change
from finance_portal.changes.planning import Draft
from finance_portal.core import money
from finance_portal.users.models import User

from . import records, routes
from .keys import Used
from .models import Key
from .problems import Caution
from .records import Record

HEADERS = {
    "Location": "Where to follow the change.",
    "Idempotent-Replayed": "true if the key had been used before, and otherwise false.",
    **records.AGE_HEADERS,
}
HIDDEN = "You no longer have access to its account."
LOST = (
    "A restore from an older backup lost its record, so this is the state that it last had. "
    "It will not be sent again. Criteo's history shows what moved."
)


class Planned(BaseModel):
    kind: str
    title: str
    account_id: str
    balance_id: str | None
    subject: str
    currency: str
    amount: str | None
    effective_on: date | None
    before: dict[str, str | bool | None]
    after: dict[str, str | bool | None]


class Preview(BaseModel):
    changes: list[Planned]
    approvals_needed: int = Field(description="By how many people, in the browser.")
    approval_reason: str | None
    warnings: list[Caution]


@cache
def model(*, in_steps: bool) -> type[BaseModel]:
    change = records.model("Change", tuple(records.export_named("changes").columns))
    if not in_steps:
        return change
    steps = Field(description="Every change of the same request, in order.")
    return create_model("ChangeWithSteps", __base__=change, steps=(list[change], steps))  # type: ignore[valid-type]


def change_of(user: User, reference: str, *, in_steps: bool = False) -> Record | None:
    """Whatever became of the user's rights or the record, their own key's change has a state."""
    export = records.export_named("changes")
    which = {"batch__changes__reference" if in_steps else "reference": reference}
    steps = records.of(export, export.select(user).filter(**which).order_by("pk"))
    record = next((each for each in steps if each["reference"] == reference), None)
    if record is None:
        if (key := Key.objects.filter(user=user, reference=reference).first()) is None:
            return None
        hidden = Change.objects.filter(reference=reference).first()
        state, note = (hidden.state, HIDDEN) if hidden else (key.last_state, LOST)
        record = dict.fromkeys(column.key for column in export.columns)
        record |= {"reference": reference, "state": state, "note": note}
    return record | {"steps": steps} if in_steps else record


def to_write(user: User, used: Used, *, in_steps: bool = False) -> HttpResponse:
    reference = used.key.reference
    headers = {
        "Location": reverse("api:get_change", args=[reference]),
        "Idempotent-Replayed": str(used.before).lower(),
        **records.age_headers(records.age(user)),
    }
    return routes.answer(change_of(user, reference, in_steps=in_steps), headers)


def to_preview(user: User, preview: requesting.Preview, feed: str) -> HttpResponse:
    first = preview.drafts[0].change
    content = {
        "changes": [_planned(draft.change) for draft in preview.drafts],
        "approvals_needed": preview.approvals_needed,
        "approval_reason": preview.approval_reason or None,
        "warnings": warnings(preview.drafts),
    }
    age = records.age(user, [feed], first.account)
    return routes.answer(content, records.age_headers(age))


def warnings(drafts: Sequence[Draft]) -> list[Record]:
    cautions = dict.fromkeys(caution for draft in drafts for caution in draft.cautions)
    return [{"code": each.code or None, "text": each.text} for each in cautions]


def _planned(change: Change) -> Record:
    return {
        "kind": change.kind,
        "title": change.title,
        "account_id": change.account_id,
        "balance_id": change.subject_id or None,
        "subject": change.subject,
        "currency": change.currency,
        "amount": None if change.amount is None else money.plain(change.amount, change.currency),
        "effective_on": change.effective_on.isoformat() if change.effective_on else None,
        "before": change.before,
        "after": change.after,
    }
