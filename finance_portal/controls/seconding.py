"""Who may see a request to loosen a control, and who counts as the second person."""

from functools import cached_property

from finance_portal.accounts.access import limit_of
from finance_portal.changes import digests, ties
from finance_portal.changes.models import Grant
from finance_portal.users.models import Role, User

from .models import Amendment

HIDDEN = "A request that names other accounts"


def may_see(user: User, amendment: Amendment) -> bool:
    """Those who see every account read of users and rules in the audit log anyway."""
    limit = limit_of(user)
    return limit is None or (user.is_approver and limit >= set(amendment.account_ids))


def may_know_of(user: User, amendment: Amendment) -> bool:
    """All are told of one that will take effect by itself, and any approver can stop it."""
    by_itself = amendment.alone and amendment.state == Amendment.State.WAITING
    return by_itself or may_see(user, amendment)


def title_for(user: User, amendment: Amendment) -> str:
    return amendment.title if may_see(user, amendment) else HIDDEN


def seal(amendment: Amendment) -> str:
    """Travels with the approver's form, to tell whether the effects grew before the click."""
    return digests.of([amendment.pk, amendment.found])


def approvers() -> list[User]:
    return list(User.objects.filter(role__in=Role.APPROVER.and_above(), is_active=True))


class Seconding:
    def __init__(self, amendment: Amendment) -> None:
        self.amendment = amendment

    @cached_property
    def _ties(self) -> ties.Ties:
        return ties.Ties(self.amendment.requested_at, of_set_up=True)

    def people(self) -> list[User]:
        return [user for user in approvers() if not self.objection(user)]

    def objection(self, user: User) -> str:
        """Why the user is not a second person for it. Empty if they are."""
        requester = self.amendment.requested_by
        if not user.is_approver:
            return "Only an approver or an admin decides on it."
        if user == requester:
            return "You asked for it, so someone else must approve it."
        if any(effect.user_id == user.pk for effect in self.amendment.effects):
            return "It is about you, so someone else must approve it."
        if limit_of(user) is not None:
            return "Controls are loosened only by those who see every account."
        if grant := self._rights_given(requester, user) or self._ties.between(requester, user):
            return f"{ties.describe(grant)}, so you do not count as a second person here."
        return ""

    def _rights_given(self, requester: User, user: User) -> Grant | None:
        wanted = (requester.pk, user.pk, Grant.Of.RIGHTS)
        return next((g for g in self._ties.grants if (g.by_id, g.user_id, g.of) == wanted), None)
