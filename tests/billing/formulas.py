"""Confirming a formula from a few keywords."""

from balances.billing.amounts import formulas
from balances.billing.amounts.recipe import Column, Recipe
from balances.billing.amounts.services import confirm_formula
from balances.billing.reports.columns import key_of
from balances.billing.reports.selectors import further_columns


def fee(header, *, billed=True, **more):
    return Column(header, fee=True, billed=billed, **more)


def confirm(admin, *fees, **choices):
    """Each fee is a `fee(...)`, or the header of one billed on top. No other column is a fee."""
    chosen = [fee(each) if isinstance(each, str) else each for each in fees]
    columns = {key: Column(header) for key, header in further_columns().items()}
    columns |= {key_of(each.header): each for each in chosen}
    latest = formulas.latest()
    return confirm_formula(
        actor=admin,
        recipe=Recipe(columns=columns, **choices),
        seen=latest and latest.pk,
        answers_value_add="value_add_in_spend" in choices,
    )
