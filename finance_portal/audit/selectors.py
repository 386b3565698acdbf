from django.db.models import Q, QuerySet

from finance_portal.accounts.access import limit_of
from finance_portal.core.people import Person

from .models import Entry


def entries(user: Person | None) -> QuerySet[Entry]:
    """A limited user sees their accounts' entries, and of the rest only their own."""
    if user is None or (account_ids := limit_of(user)) is None:
        return Entry.objects.all()
    return Entry.objects.filter(Q(account_id__in=account_ids) | Q(account_id="", actor_id=user.pk))
