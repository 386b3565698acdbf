from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from django import forms

from balances.forecasts.suggestions import Suggestion, suggest
from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Balance
from finance_portal.changes.forms import ChangeForm, EffectiveOnField
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import Change
from finance_portal.core.text import count
from finance_portal.pages.forms import AmountField

from .funds import MemoField, above_zero


class Row(NamedTuple):
    balance: Balance
    field: forms.BoundField
    suggestion: Suggestion | None


class AddToSeveralForm(ChangeForm):
    """An amount for each balance, as one request."""

    balances = forms.CharField(widget=forms.HiddenInput)
    memo = MemoField(help_text="Say why. It replaces each balance's memo at Criteo.")
    effective_on = EffectiveOnField()

    def __init__(self, data: Any, *, chosen: Sequence[Balance]) -> None:
        super().__init__(data, initial={"balances": " ".join(each.pk for each in chosen)})
        self.chosen = chosen
        # Even for one that takes no funds, so that an amount typed earlier is refused, not dropped.
        for balance in chosen:
            field = AmountField(required=False, validators=[above_zero])
            self.fields[_name(balance.pk)] = field
            field.currency = balance.currency
            field.widget.attrs["aria-label"] = f"Amount for {balance} of {balance.account}"
            if data is None and (best := self._suggested[balance.pk]) and best.amount:
                self.initial[_name(balance.pk)] = best.amount

    @cached_property
    def _suggested(self) -> dict[str, Suggestion | None]:
        return {key: next(iter(found), None) for key, found in suggest(self.chosen).items()}

    def rows(self) -> Iterator[Row]:
        for balance in self.chosen:
            yield Row(balance, self[_name(balance.pk)], self._suggested[balance.pk])

    def prefill(self, failed: Sequence[Change]) -> None:
        super().prefill(failed)
        self.initial.update({_name(each.subject_id): each.params["amount"] for each in failed})

    def clean(self) -> None:
        for balance in self.chosen:
            if self._amount(balance) and balance.why_no_funds:
                self.add_error(None, f"{balance} of {balance.account}: {balance.why_no_funds}")
        if not self.errors and not any(map(self._amount, self.chosen)):
            self.add_error(None, "Enter an amount for at least one balance.")

    def proposals(self) -> Sequence[Proposal]:
        memo, effective_on = self.cleaned_data["memo"], self.cleaned_data["effective_on"]
        return [
            Proposal(
                FUNDS, each.account, FundsParams(amount=amount, memo=memo), each.pk, effective_on
            )
            for each in self.chosen
            if (amount := self._amount(each))
        ]

    def left_out(self) -> list[str]:
        names = [f"{each} of {each.account}" for each in self.chosen if not self._amount(each)]
        return [f"Left out, without an amount: {', '.join(names)}."] if names else []

    def act(self) -> str:
        number = len(self.proposals())
        return f"Add funds to {count(number, 'balance')}" if number > 1 else ""

    def batch_title(self) -> str:
        return self.act()

    def _amount(self, balance: Balance) -> Decimal | None:
        return self.cleaned_data.get(_name(balance.pk))


def _name(balance_id: str) -> str:
    return f"amount_{balance_id}"
