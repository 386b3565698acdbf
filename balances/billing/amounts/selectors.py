from datetime import date

from django.db.models import Count, Q, QuerySet

from finance_portal.accounts.access import limit_of, visible
from finance_portal.core.people import Person

from ..models import FeeTotal, Reconciliation, Tie

_TIED = (Tie.Verdict.TIES, Tie.Verdict.CLOSE, Tie.Verdict.ACCEPTED)
# What a person should look at.
FLAGS = {
    "differs": ("Differs from the statement", Q(verdict=Tie.Verdict.DIFFERS, unreported=False)),
    "unknown": ("Balance not known to the portal", Q(unknown=True)),
    "unreported": ("Spend with no report row", Q(unreported=True)),
    "no_po": ("No PO number", Q(no_po=True)),
    "past_cap": ("Spend past the PO's cap", Q(past_cap__isnull=False)),
    "biller": ("Who bills is in doubt", ~Q(remark="")),
}
SHOWN = {
    "flagged": ("All to look at", Q(*(test for _, test in FLAGS.values()), _connector=Q.OR)),
    **FLAGS,
    "tied": ("Ties", Q(verdict__in=_TIED)),
    "not_compared": ("Not compared", Q(verdict=Tie.Verdict.NOT_COMPARED)),
}


def ties(user: Person | None) -> QuerySet[Tie]:
    return visible(Tie.objects.all(), user)


def fee_totals(user: Person | None) -> QuerySet[FeeTotal]:
    return visible(FeeTotal.objects.all(), user)


def unaccepted_before(user: Person | None, month: date) -> list[tuple[date, int]]:
    """Earlier months, each with its number of balances whose fees wait for an acceptance."""
    differing = ties(user).filter(FLAGS["differs"][1], month__lt=month, reported__isnull=False)
    return list(differing.values_list("month").annotate(Count("pk")).order_by("month"))


def counts(user: Person | None, month: date) -> dict[str, int]:
    """How many balances there are, how many each of `SHOWN` has, and the fees while off."""
    tests = {f"{name}_count": Count("pk", filter=test) for name, (_, test) in SHOWN.items()}
    found = ties(user).filter(month=month).aggregate(balances=Count("pk"), **tests)
    while_off = fee_totals(user).filter(month=month).exclude(while_off=None)
    return found | {"while_off": while_off.count()}


def summary(user: Person | None, month: date) -> dict[str, object]:
    """The counts, and in `flags` the kinds that have any."""
    kept = Reconciliation.objects.filter(month=month, wanted=False).values_list("counts", flat=True)
    sees_all = user is None or limit_of(user) is None
    found = (sees_all and kept.first()) or counts(user, month)
    flags = [(name, label, found[f"{name}_count"]) for name, (label, _) in FLAGS.items()]
    return {**found, "flags": [flag for flag in flags if flag[2]]}
