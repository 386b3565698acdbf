from decimal import Decimal

from tests.support.actions import funds, make, mirrored


def test_adds_funds(shop, operator):
    change = make(operator, funds(shop.balance, "10.50"))

    assert change.state == "applied"
    assert shop.balance.deposited == mirrored(shop.balance).deposited == Decimal("1010.50")
