"""The review step warns when the same amount moves on the same balance within a day."""

from datetime import timedelta

import pytest
from django.utils import timezone

from finance_portal.changes import requesting
from finance_portal.changes.models import ApprovalRule
from tests.support.actions import approve, funds, make, work


@pytest.fixture
def warnings(shop, operator, clock):
    def of(amount, **more):
        preview = requesting.preview(
            actor=operator, proposals=[funds(shop.balance, amount, **more)]
        )
        return " ".join(caution.text for caution in preview.drafts[0].cautions)

    return of


def in_days(days):
    return timezone.localdate() + timedelta(days=days)


def test_one_asked_for_long_ago_and_just_approved(shop, operator, approver, clock, warnings):
    ApprovalRule.objects.create()
    change = make(operator, funds(shop.balance, 700))
    clock(days=2)
    approve(approver, change.batch)
    work()

    assert f"duplicate: {change.reference}, which otto asked for" in warnings(700)
    assert warnings(701) == ""
    clock(days=1)
    assert warnings(700) == ""


def test_one_scheduled_for_the_same_day(shop, operator, clock, warnings):
    day = in_days(9)
    change = make(operator, funds(shop.balance, 500, effective_on=day))
    clock(days=2)

    assert "duplicate" in warnings(500, effective_on=day)
    assert "duplicate" not in warnings(500)
    assert f"({change.reference}), which is scheduled for {day.day} " in warnings(500)
