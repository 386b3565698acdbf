from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from balances import selectors, services
from balances.forecasts.suggestions import suggest
from balances.forms.balance import CreateForm, EditForm
from balances.forms.funds import AddFundsForm, RemoveFundsForm, TransferForm
from balances.forms.mapping import MappingForm
from balances.forms.several import AddToSeveralForm
from balances.kinds.mapping import MAP, UNMAP
from balances.models import Balance
from finance_portal.accounts import access
from finance_portal.accounts.filters import AccountFilter
from finance_portal.accounts.selectors import accounts
from finance_portal.changes import flow, sending
from finance_portal.changes.forms import ChangeForm
from finance_portal.changes.selectors import batches
from finance_portal.core.ordering import BY_ACCOUNT, BY_NAME
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import wants
from finance_portal.pages.responses import reporting
from finance_portal.users.http import Request
from finance_portal.users.models import Role

ACCOUNTS_OFFERED = 8


def add_funds(request: Request, balance_id: str) -> HttpResponse:
    balance = _balance(request, balance_id)
    form = AddFundsForm(request.POST or None, balance=balance)
    suggestions = suggest([balance])[balance.pk]
    if "suggested" in request.GET and suggestions:
        form.initial["amount"] = suggestions[0].amount or None
    return _run(
        request,
        form,
        balance,
        "Add funds",
        template="balances/add_funds.html",
        stay=True,
        unavailable=balance.why_no_funds,
        suggestions=suggestions,
    )


def add_to_several(request: Request) -> HttpResponse:
    if request.POST:
        ids = request.POST.get("balances", "").split()
    elif "again" in request.GET:
        ids = [change.subject_id for change in flow.to_enter_again(request)]
    else:
        ids = request.GET.getlist("chosen")
    why_not = "Tick at least one balance first."
    if len(ids) > (most := selectors.MOST_FUNDED_AT_ONCE):
        ids, why_not = [], f"Tick at most {most} balances. For more, upload a spreadsheet."
    found = selectors.balances(request.user).filter(pk__in=[i for i in ids if i.isprintable()])
    chosen = list(found.order_by(BY_ACCOUNT, BY_NAME))
    return flow.run(
        request,
        AddToSeveralForm(request.POST or None, chosen=chosen),
        title="Add funds",
        subtitle=f"{count(len(chosen), 'balance')}, as one request",
        back_url=reverse("balances:list"),
        template="balances/add_to_several.html",
        stay=True,
        unavailable="" if chosen else why_not,
    )


def remove_funds(request: Request, balance_id: str) -> HttpResponse:
    balance = _balance(request, balance_id)
    form = RemoveFundsForm(request.POST or None, balance=balance)
    return _run(request, form, balance, "Remove funds", unavailable=balance.why_no_funds)


def transfer(request: Request, balance_id: str) -> HttpResponse:
    balance = _balance(request, balance_id)
    form = TransferForm(request.POST or None, balance=balance)
    alone = not selectors.transfer_destinations(balance).exists()
    why_not = "This account has no other editable, capped balance." if alone else ""
    return _run(
        request, form, balance, "Transfer funds", unavailable=balance.why_no_funds or why_not
    )


def edit(request: Request, balance_id: str) -> HttpResponse:
    balance = _balance(request, balance_id)
    form = EditForm(request.POST or None, balance=balance)
    return _run(request, form, balance, "Edit balance", unavailable=balance.why_read_only)


def map_campaigns(request: Request, balance_id: str) -> HttpResponse:
    balance = _balance(request, balance_id)
    form = MappingForm(request.POST or None, balance=balance, kind=MAP, user=request.user)
    return _run(request, form, balance, "Map campaigns", template="balances/picker.html")


def unmap_campaigns(request: Request, balance_id: str) -> HttpResponse:
    balance = _balance(request, balance_id)
    form = MappingForm(request.POST or None, balance=balance, kind=UNMAP, user=request.user)
    return _run(request, form, balance, "Unmap campaigns", template="balances/picker.html")


def choose_account(request: Request) -> HttpResponse:
    access.require(request.user, Role.OPERATOR)
    advertisers = accounts(request.user).filter(gone_at=None).exclude(type="supply")
    context = {
        "title": "New balance",
        "subtitle": "For which account?",
        "back_url": reverse("balances:list"),
        "accounts": AccountFilter(request.GET, advertisers).qs[:ACCOUNTS_OFFERED],
    }
    part = "#choices" if wants(request, "choices") else ""
    return render_dialog(request, f"balances/choose_account.html{part}", context)


def create(request: Request, account_id: str) -> HttpResponse:
    account = get_object_or_404(accounts(request.user), pk=account_id)
    form = CreateForm(request.POST or None, account=account)
    back_url = account.get_absolute_url()
    return flow.run(request, form, title="New balance", subtitle=account.name, back_url=back_url)


@require_POST
def return_transfer(request: Request, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(batches(request.user), pk=batch_id)
    with reporting(request):
        services.return_transfer(actor=request.user, batch=batch)
        sending.dispatch(batch)
    return redirect(batch)


def _balance(request: Request, balance_id: str) -> Balance:
    return get_object_or_404(selectors.balances(request.user), pk=balance_id)


def _run(
    request: Request, form: ChangeForm, balance: Balance, title: str, **more: Any
) -> HttpResponse:
    subtitle, back_url = f"{balance.account} · {balance}", balance.get_absolute_url()
    return flow.run(request, form, title=title, subtitle=subtitle, back_url=back_url, **more)
