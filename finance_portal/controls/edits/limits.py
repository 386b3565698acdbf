from finance_portal.accounts.models import Account, Limit
from finance_portal.audit import log
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User
from finance_portal.users.selectors import held_only_by

from .base import Edit, Made, audit, register, save_checked


def described(limit: Limit) -> dict[str, str]:
    accounts = sorted(f"{account} ({account.pk})" for account in limit.accounts.all())
    return {"Accounts": ", ".join(accounts) or "None"}


def _stored(pk: int) -> Limit:
    if limit := Limit.objects.filter(pk=pk).first():
        return limit
    raise PortalError("The limit was removed meanwhile.")


def _account_ids(limit: Limit) -> list[str]:
    return sorted(limit.accounts.values_list("pk", flat=True))


class LimitEdit(Edit):
    pk: int | None

    def facts(self) -> object:
        return [_account_ids(limit) for limit in Limit.objects.filter(pk=self.pk or 0)]


@register
class SaveLimit(LimitEdit):
    kind = "save_limit"

    user_id: int | None = None
    group_id: int | None = None
    account_ids: list[str]

    def target(self) -> str:
        return f"limit:{self.pk or (self.user_id, self.group_id)}"

    def make(self, actor: User, note: str) -> Made:
        if self.pk:
            limit = _stored(self.pk)
            before, earlier = described(limit), _account_ids(limit)
        else:
            limit, before, earlier = Limit(user_id=self.user_id, group_id=self.group_id), {}, []
            save_checked(limit)
        limit.accounts.set(Account.objects.filter(pk__in=self.account_ids))
        return Made(
            f"{'Change the' if self.pk else 'Add an'} account limit on {limit}",
            limit,
            *audit("limit", actor, str(limit), before, described(limit), note),
            sorted({*earlier, *self.account_ids}),
        )


@register
class RemoveLimit(LimitEdit):
    kind = "remove_limit"

    pk: int

    def target(self) -> str:
        return f"limit:{self.pk}"

    def make(self, actor: User, note: str) -> Made:
        limit = _stored(self.pk)
        freed, account_ids = held_only_by(limit), _account_ids(limit)
        values = audit("limit", actor, str(limit), described(limit), {}, note)
        limit.delete()
        for user in freed:
            log.record(
                "user.changed",
                actor=actor,
                subject=user.username,
                after={"Sees": "Every account"},
                note="Their last account limit was removed.",
            )
        return Made(f"Remove the account limit on {limit}", None, *values, account_ids)
