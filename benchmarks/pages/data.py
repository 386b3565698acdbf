"""Fills the database with a portal of a given size. Import it once Django is set up."""

import random
from collections import Counter
from contextlib import contextmanager
from datetime import timedelta
from decimal import Decimal
from itertools import chain, islice

from django.core.management import call_command
from django.db import connection, transaction
from django.utils import timezone

from balances import tallies
from balances.alerts.models import Alert, Condition
from balances.forecasts.models import ALL_ACCOUNTS, DailySpend, Reckoning
from balances.models import Balance, Campaign, Mapping, Observation, Standing
from fees.models import AccountFees
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.changes.models import Batch, Change, State
from finance_portal.core.text import searchable
from finance_portal.sync.models import Job
from finance_portal.users.models import Role, User

USUAL, LARGE = 200, 2000
# Of each account.
BALANCES, CAMPAIGNS, CHANGES, AUDIT_ENTRIES = 25, 100, 5, 500
DAYS = 90
CURRENCIES = ["USD"] * 8 + ["EUR", "GBP"]
SYLLABLES = ["al", "bo", "cre", "du", "fen", "gra", "hol", "ki", "lum", "mar", "nor", "pel", "ros"]
THEMES = ["Spring", "Summer", "Autumn", "Winter", "Launch", "Holiday", "Always on", "Clearance"]
GOODS = ["snacks", "drinks", "toys", "garden", "beauty", "pets", "audio", "baby", "bakery"]
STANDINGS = [Standing.ACTIVE] * 15 + [Standing.ENDED] * 8 + [Standing.SCHEDULED]
# The first balance of the first account: it spends, so its page has a chart.
BALANCE_ID = str(7 * 10**17)


def fill(accounts: int) -> User:
    """The same accounts come first at every size. Returns an operator who sees them all."""
    balances = fill_mirror(accounts)
    user = fill_lists(balances)
    with loading():
        _observations()
        fill_audit_log(user, balances, accounts * AUDIT_ENTRIES)
    return user


def fill_lists(balances: list[dict]) -> User:
    """Fees, history, alerts and changes. Returns the operator."""
    with loading():
        user = User.objects.create(username="operator", role=Role.OPERATOR)
        _records_of_accounts(Account.objects.all())
        _records_of_balances(balances, user)
    return user


def fill_mirror(accounts: int) -> list[dict]:
    """Accounts, balances and campaigns alone. Returns the balances."""
    with loading():
        if connection.vendor == "postgresql":
            # Far quicker to make afterwards, which `migrate` does, than to keep up row by row.
            _run("DROP INDEX IF EXISTS balances_balance_trigrams, balances_campaign_trigrams")
        listed = Account.objects.bulk_create(map(_account, range(accounts)))
        balances = [row for account in listed for row in _balances(account)]
        insert(Balance, balances)
        _campaigns(balances)
    call_command("migrate", verbosity=0)
    with loading():
        tallies.recount(account_ids=[account.pk for account in listed])
    return balances


@contextmanager
def loading():
    if connection.vendor == "sqlite":
        _run("PRAGMA cache_size=-1000000")
        _run("PRAGMA journal_mode=MEMORY")
    with transaction.atomic():
        yield
    if connection.vendor == "postgresql":
        # Autovacuum would, within a minute. The portal never analyses SQLite, so neither does this.
        _run("VACUUM ANALYZE")
    # The next connection has the portal's own settings again.
    connection.close()


def insert(model, rows) -> None:
    """Like `bulk_create` for dicts of one shape, without making an instance of each."""
    rows = iter(rows)
    first = next(rows)
    given = [model._meta.get_field(name) for name in first]
    rest = [f for f in model._meta.concrete_fields if f not in given and not f.primary_key]
    database = transaction.get_connection()
    defaults = [field.get_db_prep_save(field.get_default(), database) for field in rest]
    values = (
        [
            value if isinstance(value, str) else field.get_db_prep_save(value, database)
            for field, value in zip(given, row.values(), strict=True)
        ]
        + defaults
        for row in chain([first], rows)
    )
    columns = [f'"{field.column}"' for field in given + rest]
    target = f"{model._meta.db_table} ({', '.join(columns)})"
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in values:
                    copy.write_row(row)
        else:
            marks = ", ".join(["%s"] * len(columns))
            cursor.executemany(f"INSERT INTO {target} VALUES ({marks})", values)


def _run(statement, *values):
    with connection.cursor() as cursor:
        cursor.execute(statement, values or None)


def _moment(value):
    return connection.ops.adapt_datetimefield_value(value)


def _account(number):
    dice = random.Random(number)
    name = f"{''.join(dice.choices(SYLLABLES, k=4)).title()} {dice.choice(GOODS).title()}"
    key = str(5 * 10**17 + number * 7919)
    return Account(
        id=key,
        name=name,
        type="demand",
        subtype="brand",
        currency=CURRENCIES[number % len(CURRENCIES)],
        time_zone="America/New_York",
        search_text=searchable(name, key),
    )


def _balances(account):
    """A fifth of them spend, and one in 25 is out of funds."""
    dice, now = random.Random(account.pk), timezone.now()
    for number in range(BALANCES):
        key = str(int(BALANCE_ID) + (int(account.pk) - 5 * 10**17) * 1009 + number * 104729)
        name = f"{dice.choice(THEMES)} {dice.choice(GOODS)} {dice.randrange(2024, 2028)}"
        po_number = f"PO-{dice.randrange(10**6):06}"
        standing = STANDINGS[number] if number < len(STANDINGS) else Standing.OUT_OF_FUNDS
        deposited = None if number == 7 else Decimal(dice.randrange(20, 900) * 1000)
        empty = standing == Standing.OUT_OF_FUNDS
        spent = deposited if empty else Decimal(dice.randrange(10**5, 19 * 10**5)) / 100
        days_left = dice.randrange(1, 200) if number < BALANCES / 5 else None
        yield {
            "id": key,
            "account_id": account.pk,
            "name": name,
            "po_number": po_number,
            "currency": account.currency,
            "deposited": deposited,
            "spent": spent,
            "remaining": deposited and deposited - spent,
            "start_date": now.date() - timedelta(days=DAYS + 10),
            "end_date": now.date() + timedelta(days=dice.randrange(300)) if number % 2 else None,
            "status": "ended" if empty else standing.value,
            "standing": standing.value,
            "spend_type": "onsite",
            "billing": "bill_by_criteo" if number % 10 == 9 else "bill_by_retailer",
            "created_at": now - timedelta(days=DAYS + 10),
            "updated_at": now - timedelta(days=10),
            "search_text": searchable(name, po_number, key, account.name, account.pk),
            "history_loaded": True,
            "mapping_known": True,
            "daily_spend": days_left and round((deposited - spent) / days_left, 2),
            "weekday_percents": [100] * 7,
            "days_averaged": 28,
            "runs_out_on": days_left and now.date() + timedelta(days=days_left),
            "days_left": days_left,
        }


def _campaigns(balances):
    names = dict(Account.objects.values_list("pk", "name"))
    campaigns, mappings = [], []
    for balance in balances:
        for number in range(CAMPAIGNS // BALANCES):
            key = str(int(balance["id"]) + 10**17 + number)
            name = f"{balance['name']} wave {number + 1}"
            live = balance["standing"] != Standing.ENDED and number < 2
            campaigns.append(
                {
                    "id": key,
                    "account_id": balance["account_id"],
                    "name": name,
                    "status": "active" if live else "inactive",
                    "search_text": f"{name}\n{key}\n{names[balance['account_id']]}".lower(),
                }
            )
            mappings.append({"balance_id": balance["id"], "campaign_id": key})
    insert(Campaign, campaigns)
    insert(Mapping, mappings)


def _records_of_accounts(accounts):
    now, today = timezone.now(), timezone.localdate()
    AccountFees.objects.bulk_create(
        AccountFees(
            id=account.pk,
            account=account,
            demand_managed_rate=Decimal("0.1"),
            managed_service_rate=Decimal("0.15"),
            onsite_display_enabled=True,
            onsite_sponsored_products_enabled=False,
        )
        for account in accounts
    )
    Job.objects.bulk_create(Job(feed=feed, read_at=now) for feed in ("accounts", "fees"))
    insert(
        Job,
        (
            {"feed": feed, "key": account.pk, "account_id": account.pk, "read_at": now}
            for account in accounts
            for feed in ("balances", "campaigns")
        ),
    )
    Reckoning.objects.bulk_create(
        Reckoning(account=a, today=today, read_on=today) for a in accounts
    )
    spenders = [(account.pk, account.currency, 1) for account in accounts]
    spenders += [(ALL_ACCOUNTS, *pair) for pair in Counter(a.currency for a in accounts).items()]
    days = [(today - timedelta(days=age + 1), 900 + age % 7 * 40) for age in range(DAYS)]
    insert(
        DailySpend,
        (
            {"account_id": key, "currency": currency, "day": str(day), "amount": amount * times}
            for key, currency, times in spenders
            for day, amount in days
        ),
    )


def _records_of_balances(balances, user):
    now = timezone.now()
    insert(
        Job, ({"feed": "history", "key": b["id"], "account_id": b["account_id"]} for b in balances)
    )
    for age, kind in ((100, "balance_created"), (40, "balance_added"), (10, "balance_added")):
        _run(
            'INSERT INTO balances_historyentry (balance_id, at, type, "user", memo, previous, '
            "current, amount, unexplained) SELECT id, %s, %s, 'Finance', 'Top-up', '1000', "
            "'2000', 10000000, false FROM balances_balance",
            _moment(now - timedelta(days=age)),
            kind,
        )
    insert(
        Alert,
        (
            {
                "condition": condition.value,
                "key": balance["id"],
                "account_id": balance["account_id"],
                "subject": balance["name"],
            }
            for condition, first in ((Condition.LOW_FUNDS, 1), (Condition.OUT_OF_FUNDS, 24))
            for balance in balances[first::BALANCES]
        ),
    )
    batch = Batch.objects.create(key="benchmark", title="Top-ups", requested_by=user)
    insert(
        Change,
        (
            {
                "batch_id": batch.pk,
                "reference": f"FP-{number:010}",
                "kind": "funds",
                "account_id": balance["account_id"],
                "target": f"balance:{balance['id']}",
                "subject_id": balance["id"],
                "subject": balance["name"],
                "params": {"amount": "1000"},
                "amount": 1000,
                "currency": balance["currency"],
                "requested_by_id": user.pk,
                "state": State.APPLIED.value,
            }
            for number, balance in enumerate(balances[:: BALANCES // CHANGES])
        ),
    )


def _observations():
    """One a day for each balance that spends, and a first one for the others."""
    table = Observation._meta.db_table
    for age in range(DAYS, -1, -1):
        _run(
            f"INSERT INTO {table} (balance_id, at, spent, deposited) "
            f"SELECT id, %s, spent / {DAYS * 100} * {(DAYS - age) * 100}, deposited "
            f"FROM balances_balance {'WHERE days_left >= 0' if age < DAYS else ''}",
            _moment(timezone.now() - timedelta(days=age)),
        )


def audit_entry(user, balance, number):
    return log.entry(
        "change.applied",
        actor=user,
        account_id=balance["account_id"],
        subject=balance["name"],
        subject_id=balance["id"],
        reference=f"FP-{number:010}",
        before={"Deposited": "$1,000.00"},
        after={"Deposited": "$2,000.00"},
    )


def fill_audit_log(user, balances, entries):
    """A thousand real entries, repeated under new numbers: pages do not check the hashes."""
    block = 1000
    log.append([audit_entry(user, b, n) for n, b in enumerate(islice(balances, block))])
    rest = ", ".join(f'"{field.column}"' for field in Entry._meta.fields if not field.primary_key)
    for start in range(block, entries, block):
        _run(
            f"INSERT INTO audit_entry (number, {rest}) SELECT number + {start}, {rest} "
            f"FROM audit_entry WHERE number <= {block}"
        )
