"""What an approval is tied to."""

import hashlib
import json

from .kind import Facts
from .models import Change


def digest(change: Change, seen: Facts | None = None) -> str:
    """Of the request and its facts: those in `before`, unless others are given."""
    facts = change.handler.steady(change.before if seen is None else seen)
    what = (change.kind, change.account_id, change.subject_id, change.params, change.accepted)
    return of([change.reference, what, change.effective_on, facts])


def of(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()
