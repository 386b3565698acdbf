from django.db.models import Count, OuterRef, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce

from .models import GIVEN_UP, WAITING, Delivery, Endpoint


def endpoints() -> QuerySet[Endpoint]:
    """Each with the numbers of events that are `waiting` and `given_up`."""
    counted = Endpoint.objects.annotate(waiting=_number(WAITING), given_up=_number(GIVEN_UP))
    return counted.select_related("set_by").order_by("name")


def in_trouble() -> QuerySet[Endpoint]:
    return Endpoint.objects.exclude(paused_because="", error="", missed_events=False).order_by("pk")


def _number(which: Q) -> Coalesce:
    own = Delivery.objects.filter(which, endpoint=OuterRef("pk")).values("endpoint")
    return Coalesce(Subquery(own.annotate(number=Count("pk")).values("number")), 0)
