"""Which users may be one person, because one lately set how the other signs in."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from itertools import islice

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
        self.removals = [each for each in self.grants if each.of == Grant.Of.REMOVAL]

    def circle(self, user: User) -> set[int]:
        """All who may be in the same hands as the user, by sign-ins that nobody else agreed to."""
        return _same_hands(user, (g for g in self._sign_ins if g.road == Grant.Road.ALONE))

    def between(self, one: User, other: User) -> Grant | None:
        """The latest grant by which one person could be signed in as both."""
        pairs = [(each.by_id, each.user_id) for each in self._sign_ins]
        if other.pk in _reached({one.pk}, pairs):
            held = {other.pk}
        elif one.pk in _reached({other.pk}, pairs):
            held = {one.pk}
        elif other.pk in _same_hands(one, (g for g in self._sign_ins if g.leaves_a_key)):
            held = {one.pk, other.pk}
        else:
            return None
        return next((each for each in self._sign_ins if each.user_id in held), None)

    def to_any(self, user: User, others: Iterable[User]) -> Grant | None:
        found = (self.between(user, other) for other in others if other != user)
        return max(filter(None, found), key=lambda grant: grant.at, default=None)

    def silenced(self) -> set[str]:
        """The addresses that approvers had when they lost their role or accounts."""
        return {grant.earlier_email for grant in self.removals}


def objection(approver: User, batch: Batch, approved_by: Sequence[User]) -> str:
    """Why the approver is not a further person on this request. Empty if they are."""
    # Unlike a tie, this never ends: a token's secret does not change when a week has passed.
    if batch.token and batch.token.made_by_id == approver.pk:
        return f"It came from the API token “{batch.token}”, which you made. Ask another approver."
    ties, involved = Ties(batch.requested_at), [*batch.authors, *approved_by]
    if (tie := ties.to_any(approver, involved)) is None:
        return ""
    why = f"{describe(tie)}, so you do not count as a further person here."
    if any(
        user not in involved and not ties.to_any(user, involved) for user in approvers_of(batch)
    ):
        return f"{why} Ask another approver."
    # Taking an approver's say away is immediate, so it must not end the wait at once.
    last = max([tie, *ties.removals], key=lambda grant: grant.at)
    if timezone.now() < last.at + WAIT_ALONE:
        since = "that" if last is tie else f"{last.by} took rights from {last.user}"
        return f"{why} As nobody else can approve it, you may 24 hours after {since}."
    return ""


def approvers_of(batch: Batch) -> list[User]:
    return list(_approvers_of(batch))


def shortage(batch: Batch, needed: int) -> str:
    """Says so if there are too few people for the request ever to be approved."""
    others = (user for user in _approvers_of(batch) if user.pk != batch.requested_by_id)
    if len(found := list(islice(others, needed))) == needed:
        return ""
    who = f"only {found[0]}" if found else "nobody"
    return (
        f"It needs {text.count(needed, 'approver')}, and besides its requester {who} can approve "
        "it. An admin can add an approver, or change the rule before it is entered again."
    )


def _approvers_of(batch: Batch) -> Iterator[User]:
    account_ids = set(batch.changes.values_list("account_id", flat=True))
    approvers = User.objects.filter(role__in=Role.APPROVER.and_above(), is_active=True)
    if batch.token and batch.token.made_by_id:
        approvers = approvers.exclude(pk=batch.token.made_by_id)
    return (user for user in approvers if all(access.can_see(user, each) for each in account_ids))


def describe(grant: Grant) -> str:
    day = timezone.localdate(grant.at, timezone.get_default_timezone())
    return f"{grant} on {text.day(day)}"


def _same_hands(user: User, grants: Iterable[Grant]) -> set[int]:
    pairs = [(grant.by_id, grant.user_id) for grant in grants]
    hands = _reached({user.pk}, ((held, by) for by, held in pairs))
    return _reached(hands, pairs)


def _reached(start: set[int], pairs: Iterable[tuple[int, int]]) -> set[int]:
    steps, found = list(pairs), set(start)
    while more := {to for origin, to in steps if origin in found} - found:
        found |= more
    return found
