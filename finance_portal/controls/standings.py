"""What each user may do and how they sign in, and what a difference in that amounts to."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from django.contrib.auth.hashers import is_password_usable

from finance_portal.accounts.models import Limit
from finance_portal.changes import ties
from finance_portal.changes.models import Grant
from finance_portal.core.text import count
from finance_portal.tokens.models import Token
from finance_portal.users import selectors
from finance_portal.users.models import Role, User

from .models import Effect

NOBODY = -1
OPERATOR, APPROVER, ADMIN = map(Role.values.index, (Role.OPERATOR, Role.APPROVER, Role.ADMIN))


@dataclass(frozen=True)
class Standing:
    pk: int
    name: str
    rank: int
    # None is every account.
    accounts: frozenset[str] | None
    email: str
    password: str
    two_step: int | None
    # How many API tokens were ever made for them.
    tokens: int = 0

    @property
    def role(self) -> str:
        return Role.values[self.rank]

    @property
    def runs_the_portal(self) -> bool:
        return self.rank == ADMIN and self.accounts is None

    def sees_more_than(self, other: "Standing") -> bool:
        if other.accounts is None:
            return False
        return self.accounts is None or not self.accounts <= other.accounts


def of_everyone() -> dict[int, Standing]:
    limits: dict[int, set[str | None]] = defaultdict(set)
    rows = Limit.objects.values_list("user", "group__users", "accounts")
    for user_id, member_id, account_id in rows:
        limits[user_id or member_id].add(account_id)
    apps = selectors.authenticator_apps()
    tokens = Counter(Token.objects.values_list("user", flat=True))
    return {
        user.pk: Standing(
            user.pk,
            user.username,
            Role.values.index(user.role) if user.is_active else NOBODY,
            frozenset(filter(None, limits[user.pk])) if user.pk in limits else None,
            user.email,
            user.password,
            apps.get(user.pk),
            tokens[user.pk],
        )
        for user in User.objects.all()
    }


@dataclass(frozen=True)
class Shift:
    """How an edit changed one user's standing. `old` is None for a new user."""

    old: Standing | None
    new: Standing

    @property
    def sign_in(self) -> list[str]:
        """What was done to the sign-in of an existing user, to follow the admin's name."""
        old, new = self.old, self.new
        if old is None:
            return []
        address = new.email or "none"
        acts = {
            f"sets the password of {new.name}": old.password != new.password,
            f"changes the e-mail address of {new.name} to {address}": old.email != new.email,
            f"resets two-step sign-in for {new.name}": old.two_step != new.two_step,
            f"makes an API token for {new.name}": old.tokens < new.tokens,
        }
        return [act for act, done in acts.items() if done]

    @property
    def sets_password(self) -> bool:
        changed = self.old is None or self.old.password != self.new.password
        return changed and is_password_usable(self.new.password)

    @property
    def rises(self) -> bool:
        return self.new.rank > (self.old.rank if self.old else NOBODY)

    @property
    def widens(self) -> bool:
        return self.old is not None and self.new.sees_more_than(self.old)

    @property
    def loses_say(self) -> bool:
        """Whether there is now anything that an approver can no longer stop."""
        old, new = self.old, self.new
        if old is None or old.rank < APPROVER:
            return False
        return new.rank < APPROVER or old.sees_more_than(new)

    @property
    def grants(self) -> list[Grant.Of]:
        found = {
            Grant.Of.SIGN_IN: self.old is None or bool(self.sign_in),
            Grant.Of.RIGHTS: self.rises or self.widens,
            Grant.Of.REMOVAL: self.loses_say,
        }
        return [of for of, holds in found.items() if holds]

    def effects(self, actor: User) -> Iterator[Effect]:
        old, new = self.old, self.new
        if new.rank < APPROVER:
            return
        # A new user's ID differs from one trial to the next.
        about = partial(Effect, user_id=old.pk if old else None)
        sees = "every account" if new.accounts is None else count(len(new.accounts), "account")
        which = " ".join(sorted(new.accounts or ()))
        if self.rises:
            yield about(f"{new.name} becomes an active {new.role}, for {sees}.", which)
        elif self.widens:
            yield about(f"The {new.role} {new.name} gains accounts, and then has {sees}.", which)
        if old is None:
            if self.sets_password:
                yield about(f"{actor} chose the password of {new.name}, so could sign in as them.")
            if new.email:
                yield about(f"Whoever reads mail to {new.email} can sign in as {new.name}.")
        elif (self.rises or self.widens) and (grant := _last_set(new.pk)):
            yield about(f"{ties.describe(grant)}, and may still know it.", str(grant.pk))
        for act in self.sign_in:
            yield about(f"{actor} {act}, which opens the way to signing in as that {new.role}.")

    def news(self, actor: User) -> Iterator[str]:
        """What loosens nothing by itself, but is how a false request or a lone wait would start."""
        old, new = self.old, self.new
        if self.loses_say:
            what = "the right to approve" if new.rank < APPROVER else "accounts"
            yield f"{actor} took {what} from {new.name}."
        if old and old.name != new.name:
            yield f"{actor} renamed {old.name} to {new.name}."
        # A viewer or a deactivated user can be made an operator at once, on any later day.
        if new.rank < APPROVER:
            if self.rises:
                yield f"{actor} made {new.name} an active {new.role}."
            yield from (f"{actor} {act}." for act in self.sign_in)


def shifts(before: Mapping[int, Standing], after: Mapping[int, Standing]) -> list[Shift]:
    return [Shift(before.get(pk), new) for pk, new in after.items() if before.get(pk) != new]


def _last_set(user_id: int) -> Grant | None:
    """However long ago, since waiting makes nobody forget a password."""
    return Grant.objects.filter(user=user_id, of=Grant.Of.SIGN_IN).order_by("pk").last()
