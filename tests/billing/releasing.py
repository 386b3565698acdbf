"""Releasing a month as its approver would, and reports on balances that need no sandbox."""

from datetime import UTC, date, datetime

import pytest
import time_machine

from balances.billing.runs import services
from balances.statements.models import Terms, TermsRule
from tests.billing.formulas import confirm
from tests.billing.support import row, store_report

MAY, JUNE, JULY = (date(2026, number, 1) for number in (5, 6, 7))


def release(approver, month, *, by_hand=False, **more):
    seal = services.preview(month, by_hand=by_hand).seal
    return services.release(actor=approver, month=month, seal=seal, by_hand=by_hand, **more)


@pytest.fixture
def billing(admin):
    """It is August 2026. Everyone pays in arrears, for working media and the column Fee."""
    with time_machine.travel(datetime(2026, 8, 10, 12, tzinfo=UTC)) as traveller:
        TermsRule.objects.create(terms=Terms.ARREARS)
        confirm(admin, "Fee")
        yield traveller


def spend(balance_id, working_media, **cells):
    usual = {"balance_name": f"Balance {balance_id}", "po_number": "PO-1", "further": {"Fee": "0"}}
    return row(balance_id, working_media, **usual | cells)


def report(month, working_media, **cells):
    return store_report(month, spend("1", working_media, **cells))


def lines(made):
    return list(made.lines.order_by("pk").values_list("month", "balance_id", "amount"))
