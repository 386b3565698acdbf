"""Tells rows that were sent before, by what they ask for and not by how a file spells it."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Collection

from django.utils import timezone

from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import FAILED
from finance_portal.core.text import day

from .models import SentRow

# For each row's fingerprint, a sentence for each time that it was sent, the latest first.
Earlier = dict[str, list[str]]


def digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content, default=str, sort_keys=True).encode()).hexdigest()


def fingerprint(proposal: Proposal) -> str:
    params = proposal.params.model_dump(exclude_defaults=True)
    subject = (proposal.kind.name, proposal.account.pk, proposal.subject_id)
    return digest([subject, params, proposal.effective_on])


def earlier(fingerprints: Collection[str]) -> Earlier:
    """By anyone. A refused, declined or cancelled row moved nothing, so it does not count."""
    rows = SentRow.objects.filter(fingerprint__in=fingerprints).exclude(change__state__in=FAILED)
    found = defaultdict(list)
    for key, name, at, reference in rows.order_by("-pk").values_list(
        "fingerprint", "change__requested_by__username", "change__requested_at", "change__reference"
    ):
        when = day(timezone.localdate(at))
        found[key].append(f"{name} sent the same row on {when}, as {reference}.")
    return dict(found)
