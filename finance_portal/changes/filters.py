from decimal import Decimal

from django.db.models import Q, QuerySet

from finance_portal.accounts.models import Account
from finance_portal.core import money
from finance_portal.core.text import searchable
from finance_portal.pages import filters
from finance_portal.sheets.amounts import possible_amounts
from finance_portal.users.models import User

from . import failures
from .models import OPEN, Batch, Change, OutsideChange, State
from .registry import kinds

STATES = [
    ("person", "Needs a person"),
    ("open", "Not finished"),
    ("failed", "Failed, and not dealt with"),
    *State.choices,
]


def kind_choices() -> list[tuple[str, str]]:
    return sorted(((name, kind.label) for name, kind in kinds.items()), key=lambda pair: pair[1])


def _amounts(text: str) -> list[Decimal]:
    """What the text could mean as an amount, added or removed."""
    sizes = [each for each in possible_amounts(text) if each == round(each, money.PLACES)]
    return [*sizes, *(-size for size in sizes)]


class ChangeFilter(filters.ListFilter):
    search_hint = "Reference, amount, memo or name"
    sorts = {"when": "id", "amount": "amount", "state": "state"}
    default_sort = "-when"

    state = filters.Choice(label="State", choices=STATES, method="filter_state")
    kind = filters.Choice(label="Kind", choices=kind_choices)
    since = filters.Since("requested_at")
    until = filters.Until("requested_at")
    account = filters.Hidden("account_id", label="Account")
    batch = filters.HiddenNumber("batch_id", label="Request")

    def search(self, changes: QuerySet[Change], text: str) -> QuerySet[Change]:
        # As subqueries, each account and user is looked at once, not once for each change.
        accounts = Account.objects.filter(search_text__contains=searchable(text))
        return changes.filter(
            Q(reference__contains=text.upper())
            | Q(amount__in=_amounts(text))
            | Q(subject_id=text)
            | Q(subject__icontains=text)
            | Q(params__memo__icontains=text)
            | Q(params__values__memo__icontains=text)
            | Q(account__in=accounts)
            | Q(requested_by__in=User.objects.filter(username__iexact=text))
        )

    def filter_state(self, changes: QuerySet[Change], name: str, state: str) -> QuerySet[Change]:
        if state == "person":
            return changes.filter(needs_person=True)
        if state == "failed":
            return failures.unheeded(changes)
        return changes.filter(state__in=OPEN if state == "open" else [state])


class RequestFilter(filters.ListFilter):
    search_hint = ChangeFilter.search_hint
    sorts = {"when": "id"}
    default_sort = "when"

    def search(self, batches: QuerySet[Batch], text: str) -> QuerySet[Batch]:
        matching = ChangeFilter.matches(Change.objects.filter(batch__in=batches), text)
        return batches.filter(Q(title__icontains=text) | Q(pk__in=matching.values("batch")))


class OutsideFilter(filters.ListFilter):
    search_hint = "Balance, account or Criteo user"
    sorts = {"when": "id"}
    default_sort = "-when"

    status = filters.Choice(
        label="Status", choices=[("new", "New"), ("seen", "Acknowledged")], method="filter_status"
    )

    def search(self, rows: QuerySet[OutsideChange], text: str) -> QuerySet[OutsideChange]:
        return rows.filter(
            Q(subject__icontains=text)
            | Q(subject_id=text)
            | Q(made_by__icontains=text)
            | Q(account__search_text__contains=searchable(text))
        )

    def filter_status(
        self, rows: QuerySet[OutsideChange], name: str, status: str
    ) -> QuerySet[OutsideChange]:
        return rows.filter(acknowledged_at__isnull=status == "new")
