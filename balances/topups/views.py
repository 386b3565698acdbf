from decimal import Decimal

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from balances.selectors import balances
from finance_portal.changes import flow
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.lists import render_list
from finance_portal.pages.responses import reporting
from finance_portal.users.http import Request

from . import selectors, services
from .filters import RuleFilter
from .forms import RuleForm
from .models import Rule


def rule_list(request: Request) -> HttpResponse:
    found = RuleFilter(request.GET, selectors.rules(request.user))
    return render_list(request, "topups/list.html", found, export="top-ups", prepare=_with_use)


def edit(request: Request, balance_id: str) -> HttpResponse:
    balance = get_object_or_404(balances(request.user), pk=balance_id)
    rule = selectors.rules(request.user).filter(balance=balance).first()
    form = RuleForm(request.POST or None, balance=balance, rule=rule)
    first_step = request.POST.get("step", "review") == "review"
    if rule and first_step and form.is_valid() and form.wanted.lowers(rule):
        try:
            services.lower(actor=request.user, balance=balance, wanted=form.wanted)
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, "Lowered the top-up rule.")
            return redirect(balance)
    return flow.run(
        request,
        form,
        title="Automatic top-up",
        subtitle=f"{balance.account} · {balance}",
        back_url=balance.get_absolute_url(),
        template="topups/form.html",
        unavailable=balance.why_no_funds,
        rule=rule,
    )


@require_POST
def switch_off(request: Request, balance_id: str) -> HttpResponse:
    balance = get_object_or_404(balances(request.user), pk=balance_id)
    with reporting(request):
        services.switch_off(actor=request.user, balance=balance)
        messages.success(request, "Switched the rule off. Top-ups it has already asked for stand.")
    return redirect(balance)


def _with_use(rules: list[Rule]) -> list[tuple[Rule, Decimal]]:
    used = selectors.used_this_month(rules)
    return [(rule, used[rule.pk]) for rule in rules]
