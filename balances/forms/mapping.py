from collections.abc import Sequence
from typing import Any, NamedTuple

from django import forms

from balances import selectors
from balances.kinds.mapping import MappingKind, MappingParams
from balances.models import Balance, Campaign
from finance_portal.changes.forms import ChangeForm
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import Change
from finance_portal.users.models import User


class Option(NamedTuple):
    id: str
    name: str
    status: str
    misfit: str
    # Only where it is not the balance's own.
    account: str = ""


class MappingForm(ChangeForm):
    campaigns = forms.MultipleChoiceField(
        error_messages={"required": "Choose at least one campaign."}
    )

    def __init__(
        self, data: Any, *, balance: Balance, kind: MappingKind, user: User | None = None
    ) -> None:
        super().__init__(data)
        self.balance, self.kind, self.user = balance, kind, user
        # Whether a campaign fits is for the service to say, in better words than "invalid choice".
        chosen = data.getlist("campaigns") if data else []
        self.fields["campaigns"].choices = [(each, each) for each in chosen]  # type: ignore[attr-defined]

    def prefill(self, failed: Sequence[Change]) -> None:
        super().prefill(failed)
        self.initial["campaigns"] = failed[0].params["campaign_ids"]

    def options(self) -> list[Option]:
        mapped = set(self.balance.mappings.values_list("campaign_id", flat=True))
        campaigns = selectors.campaigns_for(self.balance, self.user)
        if self.kind.maps:
            options = [
                self._option(each, each.misfit(self.balance))
                for each in campaigns.filter(gone_at=None)
                if each.pk not in mapped
            ]
            return sorted(options, key=lambda option: bool(option.misfit))
        known = [self._option(each) for each in campaigns if each.pk in mapped]
        unread = sorted(mapped - {option.id for option in known})
        if self.balance.spans_accounts:
            unread = []  # They may be of an account that the user cannot see.
        return known + [Option(each, f"Campaign {each}", "unknown", "") for each in unread]

    def _option(self, campaign: Campaign, misfit: str = "") -> Option:
        account = campaign.account.name if self.balance.spans_accounts else ""
        return Option(campaign.pk, campaign.name, campaign.status, misfit, account)

    def proposals(self) -> Sequence[Proposal]:
        params = MappingParams(campaign_ids=sorted(self.cleaned_data["campaigns"]))
        return [Proposal(self.kind, self.balance.account, params, self.balance.pk)]
