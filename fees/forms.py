from collections.abc import Sequence
from datetime import date
from typing import Any

from django import forms
from django.db.models import QuerySet

from finance_portal.changes.forms import ChangeForm, EffectiveOnField, SeenField
from finance_portal.changes.kind import Facts, Proposal
from finance_portal.changes.models import Change
from finance_portal.changes.selectors import open_changes
from finance_portal.core import money
from finance_portal.core.text import count
from finance_portal.pages.forms import PercentField

from . import values
from .kinds import FEES, FeeParams
from .models import AccountFees


def _rate(name: str) -> PercentField:
    return PercentField(label=f"{values.SHOWN[name].label} (%)", required=False)


def _switch(name: str) -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label=values.SHOWN[name].label,
        choices=[("", "Leave as it is"), ("on", "On"), ("off", "Off")],
        coerce=lambda value: value == "on",
        empty_value=None,
        required=False,
    )


class FeeForm(ChangeForm):
    demand_managed_rate = _rate("demand_managed_rate")
    managed_service_rate = _rate("managed_service_rate")
    onsite_display_enabled = _switch("onsite_display_enabled")
    onsite_sponsored_products_enabled = _switch("onsite_sponsored_products_enabled")
    effective_on = EffectiveOnField()

    def show(self, name: str, value: Any) -> None:
        if name in values.RATES:
            self.initial[name] = money.percent(value).removesuffix("%")
        else:
            self.initial[name] = "on" if value else "off"

    def prefill(self, failed: Sequence[Change]) -> None:
        now = {name: self.initial.get(name) for name in values.SHOWN}
        super().prefill(failed)
        self.initial.update(now)
        for name, value in FEES.params(failed[0]).model_dump(exclude_none=True).items():
            self.show(name, value)

    def asked(self) -> dict[str, Any]:
        return {n: value for n in values.SHOWN if (value := self.cleaned_data.get(n)) is not None}


class AccountFeeForm(FeeForm):
    seen = SeenField()

    def __init__(self, data: Any, *, fees: AccountFees) -> None:
        super().__init__(data, initial={"seen": SeenField.pack(values.facts(vars(fees)))})
        self.fees = fees
        for name in values.SHOWN:
            if (value := getattr(fees, name)) is None:
                del self.fields[name]
            else:
                self.show(name, value)

    def proposals(self) -> Sequence[Proposal]:
        seen, asked = self.cleaned_data["seen"], self.asked()
        effective_on = self.cleaned_data["effective_on"]
        # Asking for today's value is a change too, if another is scheduled before then.
        expected = seen | self._scheduled(before=effective_on)
        edited = {
            n: asked[n] for n, fact in values.facts(asked, asked).items() if fact != expected.get(n)
        }
        if not edited:
            return []
        return [
            Proposal(
                FEES, self.fees.account, FeeParams(**edited), effective_on=effective_on, seen=seen
            )
        ]

    def _scheduled(self, *, before: date | None) -> Facts:
        if before is None:
            return {}
        earlier = open_changes(None, values.target_of(self.fees.pk)).filter(effective_on__lt=before)
        steps = earlier.order_by("effective_on", "pk").values_list("after", flat=True)
        return {name: value for after in steps for name, value in after.items()}


class BulkFeeForm(FeeForm):
    accounts = forms.CharField(widget=forms.HiddenInput)
    seen = SeenField()

    def __init__(self, data: Any, *, allowed: QuerySet[AccountFees], ids: Sequence[str]) -> None:
        super().__init__(data, initial={"accounts": " ".join(ids)})
        self.chosen = list(allowed.filter(pk__in=ids).order_by("account__search_text", "pk"))
        for name in values.RATES:
            self.fields[name].help_text = "Empty: leave each account's rate as it is."
        if self.is_bound and self.data.get("step") != "confirm":
            # Only the review step shows the accounts' values, so those are what the user saw.
            now = {fees.pk: values.facts(vars(fees)) for fees in self.chosen}
            self.data = {**dict(self.data.items()), "seen": SeenField.pack(now)}

    def proposals(self) -> Sequence[Proposal]:
        params, effective_on = FeeParams(**self.asked()), self.cleaned_data["effective_on"]
        seen = self.cleaned_data["seen"]
        return [
            Proposal(FEES, fees.account, params, effective_on=effective_on, seen=seen.get(fees.pk))
            for fees in self.chosen
            if self.asked() and self._fits(fees)
        ]

    def left_out(self) -> list[str]:
        names = [str(fees) for fees in self.chosen if not self._fits(fees)]
        return [f"Left out, for lack of this type of fee: {', '.join(names)}."] if names else []

    def act(self) -> str:
        return f"Change the fees of {count(len(self.proposals()), 'account')}"

    def batch_title(self) -> str:
        return self.act()

    def _fits(self, fees: AccountFees) -> bool:
        return not fees.gone_at and all(getattr(fees, name) is not None for name in self.asked())


class SwitchForm(ChangeForm):
    """A click on a switch: its name and the state that the user wants."""

    switch = forms.ChoiceField(
        choices=[(f"{name}:{state}", name) for name in values.SWITCHES for state in ("on", "off")]
    )

    def __init__(self, data: Any, *, fees: AccountFees) -> None:
        super().__init__(data)
        self.fees = fees

    def proposals(self) -> Sequence[Proposal]:
        name, state = self.cleaned_data["switch"].split(":")
        params = FeeParams.model_validate({name: state == "on"})
        return [Proposal(FEES, self.fees.account, params, seen={name: state != "on"})]
