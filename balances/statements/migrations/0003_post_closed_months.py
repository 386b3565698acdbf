"""Stores the journal that release 1.0 worked out anew for every export, exactly as it gave it."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import count, islice
from typing import Any

from babel.numbers import get_currency_precision
from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.models import Exists, OuterRef, Subquery

from finance_portal.core import money

MOVEMENTS = {
    "added": ("receivable", "funds"),
    "removed": ("funds", "receivable"),
    "capping": ("receivable", "funds"),
    "funded_spent": ("funds", "revenue"),
    "uncapped_spent": ("receivable", "revenue"),
    "value_add": ("value_add_cost", "value_add_granted"),
}
NOTES = {
    "history_lost": "Its history could not be read from Criteo.",
    "difference": "Criteo's history does not agree with the deposit it reports.",
    "no_start": "No reading of spend at the start of the month.",
    "no_end": "No reading of spend at the end of the month.",
    "no_opening": "The month before was closed without its history.",
    "gone": "No longer listed by Criteo: the figures are the last seen.",
    "first": "Found after last month was closed: includes all earlier deposits and spend.",
    "late": "Includes entries that arrived after their own month was closed.",
    "capped": "Capped during the month.",
    "uncapped": "Uncapped during the month.",
    "spend_fell": "Criteo took back more spend than it added.",
    "overspent": "Spend has passed the deposit.",
}
AT_ONCE = 500


def post(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    def table(name: str) -> Any:
        return apps.get_model("statements", name).objects

    named = apps.get_model("accounts", "Account").objects.filter(pk=OuterRef("account"))
    for name in ("Line", "Subtotal"):
        table(name).update(account_name=Subquery(named.values("name")))
    by_month = defaultdict(list)
    for closing in table("Closing").exclude(closed_at=None).order_by("month", "closed_at"):
        by_month[closing.month].append(closing)
        closing.run, closing.before_postings = len(by_month[closing.month]), True
        closing.save()
    # A month's last closing counts as posted even if it was reopened, or it would post twice.
    for *_, closing in by_month.values():
        _post_closing(table, closing)
        _open_books(table, closing, apps.get_model("balances", "Observation").objects)
    if by_month:
        for billed_by in ("Criteo", "Retailer budget"):
            table("TermsRule").create(billed_by=billed_by, terms="prepaid", inherited=True)


def _post_closing(table: Any, closing: Any) -> None:
    numbers, sides = count(1), set()
    lines = closing.lines.filter(dormant=False).order_by("account__search_text", "account_id", "pk")
    ids = iter(list(lines.values_list("pk", flat=True)))
    while batch := list(islice(ids, AT_ONCE)):
        postings = []
        for line in lines.filter(pk__in=batch):
            for movement, amount, problem in _movements(line):
                posting = table("Posting").model(
                    closing=closing,
                    month=closing.month,
                    entry=f"{closing.month:%Y-%m}-{line.balance_id}-{movement}",
                    movement=movement,
                    terms="prepaid",
                    problem=problem,
                    balance_id=line.balance_id,
                    account_id=line.account_id,
                )
                for name in ("billed_by", "currency", "account_name", "name", "po_number"):
                    setattr(posting, name, getattr(line, name))
                if amount:
                    posting.number = f"J{closing.month:%y%m}-{closing.run}-{next(numbers):06}"
                    posting.debit, posting.credit = MOVEMENTS[movement]
                    posting.amount = amount
                    posting.rounded = round(amount, get_currency_precision(line.currency))
                    sides |= {(side, line.billed_by, line.currency) for side in MOVEMENTS[movement]}
                postings.append(posting)
        table("Posting").bulk_create(postings, batch_size=AT_ONCE)
    chart = {(a.purpose, a.billed_by, a.currency): a for a in table("LedgerAccount").all()}
    for purpose, billed_by, currency in sorted(sides):
        keys = [(purpose, who, what) for who in (billed_by, "") for what in (currency, "")]
        found = next((chart[key] for key in keys if key in chart), None)
        coded = {"code": found.code, "name": found.name} if found else {}
        table("Coding").create(
            closing=closing, purpose=purpose, billed_by=billed_by, currency=currency, **coded
        )


def _movements(line: Any) -> Iterator[tuple[str, Decimal | None, str]]:
    capped = line.end_deposit is not None
    spend = "funded_spent" if capped else "uncapped_spent"
    funded = capped or line.start_deposit is not None
    remarks = " ".join(NOTES[note] for note in line.notes)
    for movement in ("added", "removed", "capping", spend, "value_add"):
        amount = getattr(line, "spent" if movement == spend else movement)
        if amount:
            yield movement, amount, ""
        elif amount is None and (funded or movement in (spend, "value_add")):
            yield movement, None, f"Not posted: not known. {remarks}"
    if line.difference:
        shown = money.display(line.difference, line.currency, signed=True)
        yield "difference", None, f"Not posted: {shown}. {NOTES['difference']}"


def _open_books(table: Any, closing: Any, observations: Any) -> None:
    """From the start of its first closed month, so that nothing that was posted is taken back."""
    first = observations.filter(balance=OuterRef("balance")).order_by("at", "pk")
    lines = closing.lines.filter(~Exists(table("Opening").filter(balance=OuterRef("balance"))))
    found = lines.annotate(first=Subquery(first.values("spent")[:1])).values_list(
        "balance", "start_basis", "starts_at", "start_spend", "first"
    )
    table("Opening").bulk_create(
        [
            table("Opening").model(
                balance_id=key,
                at=None if basis == "not_included" else starts_at,
                spent=(first_spend or 0) if spend is None else spend,
            )
            for key, basis, starts_at, spend, first_spend in found
        ],
        batch_size=AT_ONCE,
    )


class Migration(migrations.Migration):
    dependencies = [("statements", "0002_books")]
    operations = [migrations.RunPython(post, migrations.RunPython.noop)]
