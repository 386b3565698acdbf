"""Tells rows that were sent before, by what they ask for and not by how a file spells it."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Collection

from django.db.models import QuerySet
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
    return find(fingerprints)[0]


def find(fingerprints: Collection[str]) -> tuple[Earlier, list[int]]:
    """Also gives the rows' IDs, to compare with `ids` later."""
    found, keys = defaultdict(list), []
    shown = "change__requested_by__username", "change__requested_at", "change__reference"
    for key, mark, name, at, reference in _sent(fingerprints).values_list(
        "pk", "fingerprint", *shown
    ):
        when = day(timezone.localdate(at))
        found[mark].append(f"{name} sent the same row on {when}, as {reference}.")
        keys.append(key)
    return dict(found), keys


def ids(fingerprints: Collection[str]) -> list[int]:
    return list(_sent(fingerprints).values_list("pk", flat=True))


def _sent(fingerprints: Collection[str]) -> QuerySet[SentRow]:
    """By anyone. A refused, declined or cancelled row moved nothing, so it does not count."""
    rows = SentRow.objects.filter(fingerprint__in=fingerprints)
    return rows.exclude(change__state__in=FAILED).order_by("-pk")
