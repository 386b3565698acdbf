from datetime import datetime

from django.db.models import Q, QuerySet
from django.utils import timezone

from finance_portal.accounts.access import visible
from finance_portal.users.models import User

from .models import Alert, Threshold


def alerts(user: User | None) -> QuerySet[Alert]:
    """An alert about the whole portal is for those who see every account."""
    return visible(Alert.objects.select_related("account", "snoozed_by"), user)


def is_open(at: datetime | None = None) -> Q:
    return Q(Q(snoozed_until=None) | Q(snoozed_until__lte=at or timezone.now()), cleared_at=None)


def overrides(user: User) -> QuerySet[Threshold]:
    rows = Threshold.objects.exclude(account=None).select_related("account", "balance")
    return visible(rows, user).order_by("account__search_text", "balance__search_text", "pk")
