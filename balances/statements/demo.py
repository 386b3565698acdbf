"""Three whole months of statements, as if the portal had been watching the sandbox all along."""

from datetime import UTC, date

from django.utils import timezone

from balances.mirror import history
from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core.dates import midnight
from finance_portal.criteo import records, replies
from finance_portal.criteo.paging import Listing
from finance_portal.runtime.sample import step
from finance_portal.sandbox import World, rendering
from finance_portal.sandbox.options import Options
from finance_portal.users.models import Role, User

from . import months, services
from .models import Basis, Cutoff, LedgerAccount, Purpose, Reading, Terms, TermsRule

MONTHS = 3
CHART = [
    (Purpose.RECEIVABLE, "", "1200", "Trade receivables"),
    (Purpose.UNBILLED, "", "1250", "Unbilled media"),
    (Purpose.FUNDS, "", "2400", "Deferred media revenue"),
    (Purpose.VALUE_ADD_GRANTED, "", "2450", "Promotional credit granted"),
    (Purpose.OPENING, "", "3900", "Opening balances"),
    (Purpose.REVENUE, "", "4100", "Retail media revenue"),
    (Purpose.FEE_REVENUE, "", "4150", "Retail media fees"),
    (Purpose.NOT_BILLED, "", "4190", "Advertiser credits"),
    (Purpose.WRITTEN_OFF, "", "4900", "Unclaimed advertiser funds"),
    (Purpose.VALUE_ADD_COST, "", "6300", "Promotional media"),
]


@step(order=20)
def add_statements(world: World) -> None:
    current = months.containing(timezone.now(), UTC)
    first = months.shift(current, -MONTHS)
    for balance in Balance.objects.select_related("account"):
        _load_history(world, balance)
    for account in Account.objects.all():
        for month in months.span(first, account.today()):
            _read(world, account, month)
    LedgerAccount.objects.bulk_create(
        LedgerAccount(purpose=purpose, billed_by=billed_by, code=code, name=name)
        for purpose, billed_by, code, name in CHART
    )
    # An advertiser that is invoiced for what it spends.
    if invoiced := Balance.objects.filter(deposited=None).order_by("account__search_text").last():
        TermsRule.objects.create(account=invoiced.account, terms=Terms.ARREARS)
    services.close_month(actor=User.objects.get(role=Role.APPROVER), month=first)


def _load_history(world: World, balance: Balance) -> None:
    """The sandbox's own replies, without the minute that its rate limit would make them take."""
    rendered = (
        rendering.history_entry(entry, balance.account.zone, "openapi", Options())
        for entry in world.balances[balance.pk].history
    )
    entries = [records.HistoryEntry.model_validate(replies.flatten(each)) for each in rendered]
    history.store(balance.pk, Listing(entries), application="")


def _read(world: World, account: Account, month: date) -> None:
    turn = midnight(month, account.zone)
    Reading.objects.update_or_create(account=account, month=month, defaults={"taken_at": turn})
    ids = list(account.balances.filter(created_at__lt=turn).values_list("pk", flat=True))
    Cutoff.objects.filter(balance__in=ids, month=month).delete()
    Cutoff.objects.bulk_create(
        Cutoff(
            balance_id=key,
            month=month,
            basis=Basis.READ,
            taken_at=turn,
            spent=world.spent_at(key, turn),
            deposited=world.deposited_at(key, turn),
        )
        for key in ids
    )
