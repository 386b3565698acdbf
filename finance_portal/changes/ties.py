"""Which users may be one person, because one lately set how the other signs in."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.core import text
from finance_portal.users.models import Role, User

from .models import Batch, Grant

LASTS = timedelta(days=7)
# How long a person waits where nobody else could stand in as the second one.
WAIT_ALONE = timedelta(hours=24)


class Ties:
    """Those that bear on a request made at `moment`. Time that passes after it ends none."""

    def __init__(self, moment: datetime, *, of_set_up: bool = False) -> None:
        grants = Grant.objects.filter(at__gt=moment - LASTS).select_related("by", "user")
        if not of_set_up:
            grants = grants.exclude(road=Grant.Road.SET_UP)
        self.grants = list(grants.order_by("-pk"))
        self._sign_ins = [each for each in self.grants if each.of == Grant.Of.SIGN_IN]

    def circle(self, user: User) -> set[int]:
        """All who may be in the same hands as the user, by sign-ins that nobody else agreed to."""
        pairs = [(g.by_id, g.user_id) for g in self._sign_ins if g.road == Grant.Road.ALONE]
        hands = _reached({user.pk}, ((held, by) for by, held in pairs))
        return _reached(hands, pairs)

    def between(self, one: User, other: User) -> Grant | None:
        """The latest grant by which one person could be signed in as both."""
        pairs = [(each.by_id, each.user_id) for each in self._sign_ins]
        if other.pk in _reached({one.pk}, pairs):
            held = {other.pk}
        elif one.pk in _reached({other.pk}, pairs):
            held = {one.pk}
        elif other.pk in self.circle(one):
            held = {one.pk, other.pk}
        else:
            return None
        return next((each for each in self._sign_ins if each.user_id in held), None)


def objection(approver: User, batch: Batch, approved_by: Sequence[User]) -> str:
    """Why the approver is not a further person on this request. Empty if they are."""
    ties, involved = Ties(batch.requested_at), [batch.requested_by, *approved_by]

    def tie_of(user: User) -> Grant | None:
        found = (ties.between(user, other) for other in involved if other != user)
        return max(filter(None, found), key=lambda grant: grant.at, default=None)

    if (tie := tie_of(approver)) is None:
        return ""
    why = f"{describe(tie)}, so you do not count as a further person here."
    if any(user not in involved and not tie_of(user) for user in approvers_of(batch)):
        return f"{why} Ask another approver."
    if timezone.now() < tie.at + WAIT_ALONE:
        return f"{why} As nobody else can approve it, you may once that is 24 hours ago."
    return ""


def approvers_of(batch: Batch) -> list[User]:
    account_ids = set(batch.changes.values_list("account_id", flat=True))
    approvers = User.objects.filter(role__in=Role.APPROVER.and_above(), is_active=True)
    return [user for user in approvers if all(access.can_see(user, each) for each in account_ids)]


def describe(grant: Grant) -> str:
    day = timezone.localdate(grant.at, timezone.get_default_timezone())
    return f"{grant} on {text.day(day)}"


def _reached(start: set[int], pairs: Iterable[tuple[int, int]]) -> set[int]:
    steps, found = list(pairs), set(start)
    while more := {to for origin, to in steps if origin in found} - found:
        found |= more
    return found
