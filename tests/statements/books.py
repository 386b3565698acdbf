"""What the tests of statements share."""

import json
from datetime import UTC, date, datetime
from decimal import Decimal

from balances.statements import services
from balances.statements.lines import Statement
from balances.statements.models import LedgerAccount, Purpose
from finance_portal.accounts.models import Account
from finance_portal.exports.services import export
from tests.support.actions import refresh

JANUARY, FEBRUARY, MARCH, APRIL = (date(2027, number, 1) for number in (1, 2, 3, 4))


class Books:
    """An advertiser in New York, whose months turn at 05:00 UTC in winter."""

    def __init__(self, world, traveller):
        self.world, self._traveller = world, traveller
        self.account = world.add_account(name="Alder Foods")

    def go(self, moment):
        if isinstance(moment, str):
            moment = datetime.fromisoformat(moment).replace(tzinfo=UTC)
        self._traveller.move_to(moment)

    def read(self, moment=None):
        if moment:
            self.go(moment)
        refresh(full=True)

    def read_sharp(self, moment):
        """With the clock stopped, since an estimate moves by a cent in a slow machine's second."""
        moment = datetime.fromisoformat(moment).replace(tzinfo=UTC)
        self._traveller.move_to(moment, tick=False)
        refresh(full=True)
        self._traveller.move_to(moment, tick=True)

    def add(self, name, deposited, **more):
        more = {"account_id": self.account.id, "created_at": self.world.now()} | more
        return self.world.add_balance(name=name, deposited=deposited, **more)


def lines(month):
    return {line.balance_id: line for line in Statement(month).lines(Account.objects.all())}


def line(month, balance):
    return lines(month)[balance.id]


def figures(month, balance):
    found = line(month, balance)
    return (found.opening, found.added, found.removed, found.spent, found.closing)


def exported(name, month, user=None, **query):
    query["month"] = f"{month:%Y-%m}"
    return json.loads(b"".join(export(actor=user, name=name, file_format="json", query=query)))


def total(rows, key):
    return sum(Decimal(row[key] or 0) for row in rows)


def close(user, month, accept=0):
    return services.close_month(actor=user, month=month, accept_exceptions=accept)


def reopen(user, month, reason="A late correction"):
    services.reopen_month(actor=user, month=month, reason=reason)


def set_codes():
    for number, purpose in enumerate(Purpose, 1):
        LedgerAccount.objects.create(purpose=purpose, code=f"{number}000", name=purpose.label)


def credited(purpose, *months, **matching):
    """Credits less debits, in the journals of these months."""
    rows = [row for month in months for row in exported("journal", month)]
    wanted = (matching | {"purpose": purpose.label}).items()
    rows = [row for row in rows if wanted <= row.items()]
    return total(rows, "credit") - total(rows, "debit")


def entries(month):
    """Each entry's movement, debit, credit and amount."""
    rows = [row for row in exported("journal", month) if row["number"]]
    purposes = {purpose.label: purpose for purpose in Purpose}
    return [
        (
            one["movement"],
            purposes[one["purpose"]],
            purposes[other["purpose"]],
            total([one], "debit"),
        )
        for one, other in zip(rows[::2], rows[1::2], strict=True)
    ]
