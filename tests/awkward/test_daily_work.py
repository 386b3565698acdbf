import pytest

from balances.models import Balance
from tests.browser.test_daily_work import *  # noqa: F403

pytestmark = pytest.mark.any_stores


def test_control_the_switch_is_on(shop):
    assert Balance.objects.get(pk=shop.budget.id).account_id == shop.retailer.id
