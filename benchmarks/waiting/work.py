"""One piece of work in bulk, in a process of its own. It prints a line as it begins and ends."""

import io
import sys
from collections.abc import Callable
from datetime import UTC, date

import django

from . import support

MOST_ROWS = 10_000
CAMPAIGNS = 4


def last_month() -> date:
    from django.utils import timezone

    from balances.statements import months

    return months.shift(months.containing(timezone.now(), UTC), -1)


def made_up():
    """The balances that only the mirror has."""
    from balances.models import Balance

    return Balance.objects.filter(pk__startswith="a").order_by("pk")


def upload() -> Callable[[], object]:
    """To balances of its own, whose IDs are numbers. They have no history, so it comes last."""
    balances = support.fill_mirror(min(made_up().count(), MOST_ROWS))
    return lambda: support.confirm(support.stored_upload(balances, "Top-up"))


def close() -> Callable[[], object]:
    from balances.statements import services

    approver = support.person("approver", "approver")
    return lambda: services.close_month(actor=approver, month=last_month(), accept_exceptions=10**6)


def billing() -> Callable[[], object]:
    """A report with a row for each of four campaigns of every balance."""
    from balances.billing.reports import columns, importing

    lines = [",".join([*columns.REQUIRED.values(), "CampaignId"])]
    for key, account in made_up().values_list("pk", "account"):
        lines += [f"{account},USD,{key},false,50.00,0,0,{key}-{n}" for n in range(CAMPAIGNS)]
    file, clerk = io.BytesIO("\n".join(lines).encode()), support.person("clerk", "operator")
    return lambda: importing.import_file(file=file, name="a.csv", month=last_month(), actor=clerk)


CASES = {"billing": billing, "close": close, "upload": upload}

if __name__ == "__main__":
    django.setup()
    work = CASES[sys.argv[1]]()
    print("began", flush=True)
    work()
    print("ended", flush=True)
