from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django import forms

from balances import selectors
from balances.kinds import transfer
from balances.kinds.base import LONGEST, LONGEST_REFERENCED_MEMO
from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Balance
from finance_portal.changes.forms import ChangeForm, EffectiveOnField
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import Change
from finance_portal.core import money
from finance_portal.pages.forms import AmountField


def above_zero(amount: Decimal) -> None:
    if amount <= 0:
        raise forms.ValidationError("Enter an amount above zero, without a sign.")


class MemoField(forms.CharField):
    def __init__(self, *, help_text: str) -> None:
        super().__init__(max_length=LONGEST_REFERENCED_MEMO, help_text=help_text)


class AmountForm(ChangeForm):
    amount = AmountField()
    memo = MemoField(help_text="Say why. It replaces the balance's memo at Criteo.")

    def __init__(self, data: Any, *, balance: Balance) -> None:
        super().__init__(data)
        self.balance = balance
        self.set_currency("amount", balance.currency)

    def clean_amount(self) -> Decimal:
        amount: Decimal = self.cleaned_data["amount"]
        above_zero(amount)
        return amount

    def prefill(self, failed: Sequence[Change]) -> None:
        super().prefill(failed)
        self.initial["amount"] = abs(Decimal(self.initial["amount"]))


class AddFundsForm(AmountForm):
    sign = 1

    po_number = forms.CharField(
        label="PO number",
        max_length=LONGEST["po_number"],
        required=False,
        help_text="Empty: keep the balance's PO number.",
    )
    effective_on = EffectiveOnField()

    def proposals(self) -> Sequence[Proposal]:
        data, balance = self.cleaned_data, self.balance
        params = FundsParams(
            amount=self.sign * data["amount"], memo=data["memo"], po_number=data["po_number"]
        )
        return [Proposal(FUNDS, balance.account, params, balance.pk, data["effective_on"])]


class RemoveFundsForm(AddFundsForm):
    sign = -1


class DestinationField(forms.ModelChoiceField[Balance]):
    def label_from_instance(self, obj: Balance) -> str:
        return f"{obj} ({money.display(obj.remaining, obj.currency)} remaining)"


class TransferForm(AmountForm):
    field_order = ["destination"]

    effective_on = EffectiveOnField()

    def __init__(self, data: Any, *, balance: Balance) -> None:
        super().__init__(data, balance=balance)
        choices = selectors.transfer_destinations(balance)
        self.fields["destination"] = DestinationField(
            choices, label="To", empty_label="Choose a balance"
        )
        self.order_fields(self.field_order)

    def prefill(self, failed: Sequence[Change]) -> None:
        steps = failed[0].batch.changes.order_by("pk")
        super().prefill(failed)
        self.initial.update({"destination": steps[1].subject_id, "memo": steps[0].params["memo"]})

    def proposals(self) -> Sequence[Proposal]:
        data = self.cleaned_data
        return transfer.proposals(
            self.balance, data["destination"], data["amount"], data["memo"], data["effective_on"]
        )

    def act(self) -> str:
        return f"Transfer {money.display(self.cleaned_data['amount'], self.balance.currency)}"

    def batch_title(self) -> str:
        data = self.cleaned_data
        return transfer.title(self.balance, data["destination"], data["amount"])
