"""The form in which a change of fees is entered again."""

from collections.abc import Sequence

from django.urls import reverse

from finance_portal.changes.failures import form_for
from finance_portal.changes.models import Change

from .kinds import FEES


@form_for(FEES.name)
def fees(failed: Sequence[Change]) -> str:
    first = failed[0]
    if len(failed) == 1:
        return reverse("fees:edit", args=[first.account_id])
    alike = all((c.params, c.effective_on) == (first.params, first.effective_on) for c in failed)
    return reverse("fees:edit_many") if alike else ""
