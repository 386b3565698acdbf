from collections.abc import Sequence
from typing import Any, get_args

from django import forms

from balances.kinds.base import LONGEST, LONGEST_REFERENCED_MEMO
from balances.kinds.create import CREATE, CreateParams, SpendType
from balances.kinds.edit import EDIT, EditParams, Field, facts
from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.changes.forms import ChangeForm, SeenField
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import Change
from finance_portal.core.text import words
from finance_portal.pages.forms import AmountField, DateInput


class BalanceForm(ChangeForm):
    name = forms.CharField(max_length=LONGEST["name"])
    start_date = forms.DateField(widget=DateInput())
    end_date = forms.DateField(widget=DateInput(), required=False, help_text="Empty: no end.")
    po_number = forms.CharField(label="PO number", max_length=LONGEST["po_number"], required=False)
    memo = forms.CharField(max_length=LONGEST["memo"], required=False)


class CreateForm(BalanceForm):
    field_order = ["name", "deposited", "uncapped", "start_date", "end_date", "spend_type"]

    deposited = AmountField(label="Deposit", required=False)
    uncapped = forms.BooleanField(
        label="Uncapped: campaigns can spend without limit", required=False
    )
    spend_type = forms.ChoiceField(choices=[(each, words(each)) for each in get_args(SpendType)])
    memo = forms.CharField(max_length=LONGEST_REFERENCED_MEMO, required=False)

    def __init__(self, data: Any, *, account: Account) -> None:
        super().__init__(data, initial={"start_date": account.today()})
        self.account = account
        self.set_currency("deposited", account.currency)

    def prefill(self, failed: Sequence[Change]) -> None:
        super().prefill(failed)
        self.initial["uncapped"] = self.initial["deposited"] is None

    def clean(self) -> None:
        # A deposit left empty by mistake must not make a balance without a limit.
        if "deposited" in self.cleaned_data:
            has_deposit = self.cleaned_data["deposited"] is not None
            if has_deposit == self.cleaned_data["uncapped"]:
                self.add_error("deposited", "Either enter a deposit or tick Uncapped.")

    def proposals(self) -> Sequence[Proposal]:
        params = CreateParams(
            **{name: self.cleaned_data[name] for name in CreateParams.model_fields}
        )
        return [Proposal(CREATE, self.account, params)]


class EditForm(BalanceForm):
    seen = SeenField()

    def __init__(self, data: Any, *, balance: Balance) -> None:
        shown = facts(balance, get_args(Field))
        super().__init__(data, initial=shown | {"seen": SeenField.pack(shown)})
        self.balance = balance

    def prefill(self, failed: Sequence[Change]) -> None:
        super().prefill(failed)
        self.initial.update(failed[0].params["values"])

    def proposals(self) -> Sequence[Proposal]:
        seen = self.cleaned_data["seen"]
        typed = {name: str(self.cleaned_data[name] or "") for name in get_args(Field)}
        # A text box drops line breaks and outer spaces, which is no edit by the user.
        values = {n: value for n, value in typed.items() if value != _as_in_a_text_box(seen.get(n))}
        if not values:
            return []
        return [
            Proposal(
                EDIT, self.balance.account, EditParams(values=values), self.balance.pk, seen=seen
            )
        ]


def _as_in_a_text_box(value: object) -> str:
    return str(value or "").replace("\r", "").replace("\n", "").strip()
