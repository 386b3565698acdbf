"""How far the first refresh has come."""

from dataclasses import dataclass

from django.db.models import Count, Q

from finance_portal.accounts.models import Account
from finance_portal.sync import jobs
from finance_portal.sync.registry import Scope


@dataclass(frozen=True)
class Progress:
    accounts: int
    lists: int
    read: int
    failing: int
    error: str

    @property
    def done(self) -> bool:
        return self.accounts > 0 and not self.waiting and self.read > self.failing

    @property
    def waiting(self) -> int:
        return self.lists - self.read - self.failing


def progress() -> Progress:
    """History is left out: it fills in later, and the portal is usable without it."""
    regular = jobs.expected().exclude(feed__in=jobs.names_of(Scope.RECORD))
    never_read = Q(read_at=None, failures__gt=0)
    counts = regular.aggregate(
        lists=Count("pk"), read=Count("read_at"), failing=Count("pk", filter=never_read)
    )
    error = regular.filter(never_read).values_list("error", flat=True).first() or ""
    return Progress(accounts=Account.objects.filter(gone_at=None).count(), error=error, **counts)
