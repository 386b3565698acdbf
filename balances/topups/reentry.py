"""The form in which a rule's terms are entered again."""

from collections.abc import Sequence

from django.urls import reverse

from finance_portal.changes.failures import form_for
from finance_portal.changes.models import Change

from .kinds import SET_RULE


@form_for(SET_RULE.name)
def rule(failed: Sequence[Change]) -> str:
    return reverse("topups:edit", args=[failed[0].subject_id]) if len(failed) == 1 else ""
