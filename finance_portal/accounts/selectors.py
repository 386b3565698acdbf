from django.db.models import QuerySet

from finance_portal.core.people import Person

from .access import limit_of, visible
from .models import Account, Child


def accounts(user: Person | None) -> QuerySet[Account]:
    return visible(Account.objects.all(), user, "id")


def parent_of(account: Account, user: Person) -> Account | None:
    return accounts(user).filter(children__child_id=account.pk).first()


def children_without_consent(user: Person) -> QuerySet[Child]:
    if limit_of(user) is not None:
        return Child.objects.none()
    listed = Account.objects.filter(gone_at=None).values("id")
    return Child.objects.exclude(child_id__in=listed).select_related("parent").order_by("name")
