from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.audit.models import Entry
from finance_portal.changes.models import Batch
from finance_portal.users.models import User
from finance_portal.users.services import ON_THE_SERVER

from . import seconding
from .models import Amendment

SHOWN_FOR = timedelta(days=7)


def in_set_up() -> bool:
    """Until a first change is requested while a rule exists. It never begins again."""
    return not Batch.objects.filter(under_rules=True).exists()


def waiting() -> QuerySet[Amendment]:
    found = Amendment.objects.filter(state=Amendment.State.WAITING)
    return found.select_related("requested_by").order_by("pk")


def due() -> QuerySet[Amendment]:
    return waiting().filter(alone=True, due_at__lte=timezone.now())


def seen_by(user: User, amendments: QuerySet[Amendment]) -> list[Amendment]:
    return [each for each in amendments if seconding.may_see(user, each)]


def to_approve(user: User) -> list[Amendment]:
    if not user.is_approver:
        return []
    return [each for each in waiting() if not seconding.Seconding(each).objection(user)]


def lately_finished() -> QuerySet[Amendment]:
    found = Amendment.objects.filter(finished_at__gt=timezone.now() - SHOWN_FOR)
    return found.select_related("requested_by").order_by("-finished_at")


def lately_on_the_server() -> int:
    """How many users were added or had their sign-in set by a command, since set-up ended."""
    actions = ["user.added", "user.password_set", "user.two_step_reset", "user.token_added"]
    since = timezone.now() - SHOWN_FOR
    entries = Entry.objects.filter(action__in=actions, at__gt=since, note=ON_THE_SERVER)
    if not (moments := list(entries.values_list("at", flat=True))):
        return 0
    first = Batch.objects.filter(under_rules=True).order_by("pk").first()
    return sum(at > first.requested_at for at in moments) if first else 0
