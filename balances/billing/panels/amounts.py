from collections.abc import Iterator
from datetime import date

from django.urls import reverse

from balances.statements import months
from balances.statements.models import ValueAddRule
from balances.statements.selectors import next_to_close
from finance_portal.accounts.access import runs_the_portal
from finance_portal.accounts.models import Account
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from ..amounts import agreement, formulas, reconciling, selectors
from ..amounts.lines import Billing
from ..reports.selectors import reported_months, standing

MONTHS_OF_FEES = 13
MOST_AT_MONTH_END = 10
RECENT_MONTHS = 2
WEIGHTIEST_FIRST = ("-unreported", "-unknown", "verdict", "search_text")


@panel("billing_month_steps", "billing/formula_step.html", order=20)
def formula_step(request: Request, month: date) -> Context:
    return {
        "billing": Billing(month),
        "has_report": standing(month).exists(),
        "may_confirm": runs_the_portal(request.user),
    }


@panel("billing_month_steps", "billing/tie_out_step.html", order=30)
def tie_out_step(request: Request, month: date) -> Context:
    state = reconciling.ask_for(month)
    return {"state": state, "summary": state and selectors.summary(request.user, month)}


@panel("month_end_checks", "billing/tie_out_check.html", order=10)
def tie_out_check(request: Request, month: date) -> Context:
    context = {**(formula_step(request, month) or {}), **(tie_out_step(request, month) or {})}
    flagged = selectors.ties(request.user).filter(selectors.SHOWN["flagged"][1], month=month)
    any_flagged = context["summary"] and context["summary"]["flagged_count"]
    unanswered = context["may_confirm"] and not ValueAddRule.objects.exists()
    recipe = formulas.current()
    corrects_fees = recipe and recipe.fees and month == next_to_close()
    return context | {
        "unaccepted": selectors.unaccepted_before(request.user, month) if corrects_fees else [],
        "rows": flagged.order_by(*WEIGHTIEST_FIRST)[:MOST_AT_MONTH_END] if any_flagged else [],
        "can_tell_value_add": unanswered and agreement.has_value_add(month),
    }


@panel("billing_release_checks", "billing/tie_out_caution.html", order=10)
def tie_out_caution(request: Request, month: date) -> Context:
    reconciling.ask_for(month)
    summary = selectors.summary(request.user, month)
    return {"summary": summary} if summary["flags"] or summary["while_off"] else None


@panel("account", "billing/fees_of_account.html", order=21)
def fees_of_account(request: Request, account: Account) -> Context:
    since = months.shift(account.today().replace(day=1), -MONTHS_OF_FEES)
    fees = selectors.fee_totals(request.user).filter(account_id=account.pk, month__gte=since)
    rows = list(fees.order_by("-month", "header"))
    return {"rows": rows} if rows else None


@attention(order=81)
def formula_to_confirm(user: User) -> Iterator[Item]:
    if not (runs_the_portal(user) and (reported := reported_months())):
        return
    url = reverse("billing:formula")
    if formulas.latest() is None:
        yield Item("info", "A billing report is here. Say what is billed", url)
    elif asked := formulas.open_questions(reported[-RECENT_MONTHS:]):
        yield Item("warning", str(asked[-1]).removesuffix("."), url)
