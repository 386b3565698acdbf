from collections.abc import Iterator
from datetime import datetime
from urllib.parse import urlencode

from django.conf import settings
from django.db.models import Max, Min, QuerySet
from django.urls import reverse
from django.utils import timezone

from finance_portal.accounts.access import counter, visible
from finance_portal.controls import selectors as controls
from finance_portal.core import prepared
from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.search import Hit, searches
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import failures, selectors
from .cards import Card
from .filters import ChangeFilter
from .models import FAILED, ApprovalRule, Change, OutsideChange, State
from .undecided import Pending

FAILURES_SHOWN = 5


def _to_approve(user: User) -> int:
    if not user.is_approver:
        return 0
    return selectors.to_approve(user).count() + len(controls.to_approve(user))


@counter
def _new_outside() -> QuerySet[OutsideChange]:
    return OutsideChange.objects.filter(acknowledged_at=None)


@counter
def _stuck() -> QuerySet[Change]:
    return selectors.needing_a_person(None)


@prepared.number
def _unheeded(user_id: int, since: datetime) -> QuerySet[Change]:
    return failures.unheeded(Change.objects.filter(requested_by=user_id), since=since)


add_link(Link("Approvals", "changes:approvals", section="To do", order=10, count=_to_approve))
add_link(Link("Outside changes", "changes:outside", section="To do", order=30, count=_new_outside))
add_link(Link("Changes", "changes:list", section="Records", order=10))


@attention(order=0)
def changes_needing_attention(user: User) -> Iterator[Item]:
    changes = reverse("changes:list")
    if stuck := _stuck(user):
        yield Item(
            "danger", f"{count(stuck, 'change')} needing a person", f"{changes}?state=person"
        )
    unconfirmed, delayed = selectors.in_hand(user)
    if unconfirmed:
        text = f"{count(unconfirmed, 'unconfirmed change')}, which the portal is checking"
        yield Item("warning", text, f"{changes}?state=unconfirmed")
    if delayed:
        outlook = "is read-only" if settings.PORTAL_READ_ONLY else "keeps trying"
        text = f"{count(delayed, 'change')} that could not be sent yet; the portal {outlook}"
        yield Item("warning", text, f"{changes}?state=queued")
    if number := _to_approve(user):
        text = f"{count(number, 'request')} awaiting your approval"
        yield Item("warning", text, reverse("changes:approvals"))
    if number := _new_outside(user):
        text = f"{count(number, 'change')} made at Criteo, outside the portal"
        yield Item("warning", text, f"{reverse('changes:outside')}?status=new")
    if user.is_staff and not ApprovalRule.objects.exists():
        text = "No approval rule is set, so one person can move any amount"
        yield Item("info", text, reverse("admin:changes_approvalrule_changelist"))


@attention(order=5)
def own_failures(user: User) -> Iterator[Item]:
    if not _unheeded(user.pk, timezone.now() - failures.SHOWN_FOR):
        return
    failed = failures.unheeded(visible(Change.objects.filter(requested_by=user), user))
    by_batch = failed.values_list("batch", "batch__title").order_by("-batch")
    found = list(by_batch.annotate(Min("state"), Max("state"))[: FAILURES_SHOWN + 1])
    if not found:
        return
    steps = Change.objects.filter(batch__in=[row[0] for row in found])
    # A transfer that failed moved nothing in the end, though some of its steps were applied.
    rest = steps.exclude(state__in=FAILED).exclude(
        batch__in=steps.exclude(follows=None).values("batch")
    )
    in_part = set(rest.values_list("batch", flat=True).distinct())
    for batch_id, title, state, other_state in found[:FAILURES_SHOWN]:
        how = State(state).label if state == other_state else "Failed"
        how += " in part" if batch_id in in_part else ""
        yield Item("warning", f"{how}: {title}", reverse("changes:batch", args=[batch_id]))
    if len(found) > FAILURES_SHOWN:
        query = urlencode({"state": "failed", "q": user.username})
        yield Item("warning", "More of your changes failed", f"{reverse('changes:list')}?{query}")


@panel("decision", "changes/decision_panel.html", order=10)
def decision(request: Request, pending: Pending) -> Context:
    return {"card": Card(pending, request.user)}


@panel("overview", "changes/recent.html", order=90)
def recent_changes(request: Request) -> Context:
    return {"changes": selectors.changes(request.user).order_by("-pk")[:6]}


@searches("Changes", "changes:list", order=40)
def search_changes(user: User, text: str, most: int) -> list[Hit]:
    in_a_hit = ("reference", "kind", "params", "after", "currency", "subject")
    changes = selectors.changes(user).select_related(None).only(*in_a_hit)
    return [
        Hit(f"{each.title}: {each.subject}", each.reference, each.get_absolute_url())
        for each in ChangeFilter.matches(changes, text)[:most]
    ]
