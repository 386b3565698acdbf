"""What people decide: what is billed, and that a report is right though it differs."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from balances.statements import drafts, months
from balances.statements.models import ValueAddRule
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import storable
from finance_portal.users.models import Role, User

from ..models import Acceptance, Formula, Tie
from ..reports import selectors
from . import formulas, reconciling
from .recipe import RATES, Column, Recipe


class CannotConfirm(PortalError):
    pass


class CannotAccept(PortalError):
    pass


def require_confirmer(actor: User) -> None:
    access.require(actor, Role.ADMIN)
    if not access.runs_the_portal(actor):
        raise NotAllowed(f"The formula holds for every account, and {actor} sees only some.")


def confirm_formula(
    *, actor: User, recipe: Recipe, seen: int | None, answers_value_add: bool = False
) -> Formula:
    """`seen` is the ID of the formula that the actor was looking at, if there was one.

    With `answers_value_add`, the recipe also tells the books whether Criteo's spend includes it.
    """
    with writing():
        require_confirmer(access.afresh(actor))
        earlier, before = formulas.latest(), formulas.current()
        if (earlier.pk if earlier else None) != seen:
            raise CannotConfirm("Someone confirmed another formula meanwhile. Look at it first.")
        # A column that no report has any longer keeps its answer, in case it comes back.
        recipe = replace(recipe, columns={**(before.columns if before else {}), **recipe.columns})
        formula = Formula.objects.create(
            less_credit=recipe.less_credit,
            less_value_add=recipe.less_value_add,
            credit_in_spend=recipe.credit_in_spend,
            unbillable_in_spend=recipe.unbillable_in_spend,
            columns={key: column._asdict() for key, column in recipe.columns.items()},
            by=actor,
        )
        log.record(
            "billing.formula_confirmed",
            actor=actor,
            subject=str(formula),
            before=described(before) if before else None,
            after=described(recipe),
        )
        if answers_value_add:
            _record_value_add(actor, in_spend=recipe.value_add_in_spend)
        reconciling.want(*selectors.reported_months())
    return formula


def accept_difference(
    *, actor: User, month: date, balance_id: str, difference: Decimal, reason: str
) -> None:
    """The books then take the balance's fees from the report. `difference` is what was shown."""
    with writing():
        tie = Tie.objects.filter(month=month, balance_id=balance_id).first()
        access.require(access.afresh(actor), Role.APPROVER, tie.account_id if tie else None)
        if tie is None or not tie.can_be_accepted or tie.difference != difference:
            raise CannotAccept("The difference is no longer what was shown. Look at it again.")
        if not (reason := storable(reason).strip()):
            raise CannotAccept("Say why the report is right.", field="reason")
        Acceptance.objects.create(
            month=month, balance_id=balance_id, difference=difference, reason=reason, by=actor
        )
        label = f"Billing report less statement, {months.name(month)}"
        log.record(
            "billing.difference_accepted",
            actor=actor,
            account_id=tie.account_id,
            subject=tie.name,
            subject_id=balance_id,
            after={label: money.display(difference, tie.currency, signed=True)},
            note=reason,
        )
        reconciling.want(month)


def described(recipe: Recipe) -> dict[str, str]:
    return {
        "What is billed": recipe.words,
        "Credits": _whether(recipe.credit_in_spend),
        "Unbillable rows": _whether(recipe.unbillable_in_spend),
    } | {f"Column “{column.header}”": _column(column) for column in recipe.columns.values()}


def _whether(in_spend: bool) -> str:
    return "In Criteo's spend" if in_spend else "Not in Criteo's spend"


def _column(column: Column) -> str:
    if not column.fee:
        return "Not a fee"
    parts = [
        "A fee that is billed" if column.billed else "A fee that is not billed",
        _whether(column.in_spend),
        RATES.get(column.rate),
        column.lacking and f"Billed though it is missing: {', '.join(column.lacking)}",
    ]
    return ". ".join(str(part) for part in parts if part)


def _record_value_add(actor: User, *, in_spend: bool) -> None:
    rule = ValueAddRule.objects.first()
    if rule and rule.in_spend == in_spend:
        return
    label = "Value add is spent"
    action, before = ("changed", {label: str(rule)}) if rule else ("added", None)
    rule = rule or ValueAddRule()
    rule.in_spend = in_spend
    rule.save()
    drafts.outdate()
    after = {label: str(rule)}
    log.record(
        f"value_add_rule.{action}", actor=actor, subject=str(rule), before=before, after=after
    )
