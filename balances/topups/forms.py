from collections.abc import Sequence
from typing import Any

from django import forms

from balances.models import Balance
from finance_portal.changes.forms import ChangeForm, SeenField
from finance_portal.changes.kind import Facts, Proposal
from finance_portal.pages.forms import AmountField

from . import terms
from .kinds import SET_RULE
from .models import Rule
from .terms import Terms


class RuleForm(ChangeForm):
    writes_to_criteo = False

    seen = SeenField()
    below_amount = AmountField(label="When what remains is under", required=False)
    below_days = forms.IntegerField(
        label="Or days left are under", required=False, min_value=1, max_value=terms.MOST_DAYS
    )
    amount = AmountField(label="Add")
    ceiling = AmountField(
        label="Monthly ceiling", help_text="The rule needs the approval that this amount would."
    )

    def __init__(self, data: Any, *, balance: Balance, rule: Rule | None) -> None:
        facts: Facts = terms.facts(rule) if rule else {"enabled": False}
        super().__init__(data, initial=facts | {"seen": SeenField.pack(facts)})
        self.balance = balance
        for name in ("below_amount", "amount", "ceiling"):
            self.set_currency(name, balance.currency)

    @property
    def wanted(self) -> Terms:
        return Terms(**{name: self.cleaned_data[name] for name in Terms.model_fields})

    def proposals(self) -> Sequence[Proposal]:
        balance, seen = self.balance, self.cleaned_data["seen"]
        return [Proposal(SET_RULE, balance.account, self.wanted, balance.pk, seen=seen)]
