from datetime import timedelta

import pytest
from django.db import IntegrityError, connection

from balances.billing.models import Covered, Release, ReleasedLine, Withdrawal
from balances.billing.runs import handing, services
from balances.handover import presets
from balances.handover.models import Holds
from balances.handover.services import HandedOverBefore
from tests.billing.formulas import confirm
from tests.billing.releasing import JUNE, MAY, billing, lines, release, report
from tests.statements.restoring import Backup, copy_of_database
from tests.support.database import run_sql

__all__ = ["billing"]


def hand_over(month):
    layout = presets.find("Plain", Holds.BILLING)
    handing.hand_over(month=month, layout=layout, again=False, zipped=False).content.close()


@pytest.fixture
def backup(billing, approver, admin, make_user):
    """From after May's release. Since then a newcomer has released June, by a new formula."""
    report(MAY, "100")
    report(JUNE, "60", credit="10")
    release(approver, MAY)
    backup = Backup()
    billing.shift(timedelta(hours=1))
    confirm(admin, "Fee", less_credit=True)
    release(make_user("nina", "approver"), JUNE)
    for month in (MAY, JUNE):
        hand_over(month)
    billing.shift(timedelta(hours=1))
    return backup


def test_a_restore_recovers_what_was_released(backup, approver, tmp_path):
    before = list(ReleasedLine.objects.order_by("pk").values())
    with copy_of_database(tmp_path) as replaced:
        assert "Recovered the billing of B2606-1" in backup.restore(replaced=replaced)

    assert list(ReleasedLine.objects.order_by("pk").values()) == before
    assert "nothing to correct" in services.preview(JUNE).why_not
    with pytest.raises(HandedOverBefore):
        hand_over(JUNE)
    report(JUNE, "61", credit="10")
    made = release(approver, JUNE)
    assert (made.number, lines(made)) == ("B2606-2", [(JUNE, "1", 1)])


@pytest.mark.parametrize(
    ("readable", "loss"), [(True, "Lost: the billing of B2606-1"), (False, "if there were any")]
)
def test_otherwise_it_warns_and_uses_no_number_again(
    backup, approver, signed_in, tmp_path, readable, loss
):
    with copy_of_database(tmp_path) as whole:
        assert loss in backup.restore(replaced=whole if readable else "", recover=False)

    assert "was lost" in signed_in(approver).get("/billing/2026-06/release/").text
    with pytest.raises(HandedOverBefore, match="before the restore"):
        hand_over(MAY)
    with pytest.raises(services.CannotRelease, match="before the restore"):
        release(approver, JUNE)
    assert release(approver, JUNE, despite_loss=True).number == "B2606-11"
    report(JUNE, "61")
    assert release(approver, JUNE).number == "B2606-12"


def test_the_database_refuses_to_alter_a_release(billing, approver):
    report(MAY, "100")
    services.withdraw(actor=approver, record=release(approver, MAY, by_hand=True), reason="No")

    for model in (Release, ReleasedLine, Covered, Withdrawal):
        table = model._meta.db_table
        attempts = [f"UPDATE {table} SET id = id", f"DELETE FROM {table}"]
        if connection.vendor == "sqlite":
            attempts.append(f"INSERT OR REPLACE INTO {table} SELECT * FROM {table}")
        else:
            attempts.append(f"TRUNCATE {table} CASCADE")
        for attempt in attempts:
            with pytest.raises(IntegrityError, match="cannot be changed"):
                run_sql(attempt)
