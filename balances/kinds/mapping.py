from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from django.db.models import Count

from balances import models
from balances.mirror import reading
from balances.models import Balance, Campaign, Standing
from finance_portal.accounts.access import limit_of
from finance_portal.changes.kind import Caution, Finding, Outcome, Params, Plan, Shown, Verdict
from finance_portal.changes.models import Change, State
from finance_portal.changes.registry import register
from finance_portal.core import mirrored
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.criteo.client import Criteo

from . import base


class MappingParams(Params):
    campaign_ids: list[str]


@dataclass
class Subject:
    balance: Balance
    mapped: set[str]
    campaigns: Mapping[str, Campaign]
    # For each campaign, the balances that it can spend from today.
    funded_by: Mapping[str, set[str]]
    # Where the balance spans accounts: the accounts to which each requester is limited.
    limits: Mapping[int, frozenset[str] | None] = field(default_factory=dict)


class MappingKind(base.BalanceKind[MappingParams, Subject]):
    params_type = MappingParams
    volatile = frozenset({"count"})
    schedulable = True
    verb: ClassVar[str]
    # Whether the campaigns are on the balance afterwards.
    maps: ClassVar[bool]

    def title(self, change: Change) -> str:
        ids = change.after.get("campaign_ids", "").split() or self.params(change).campaign_ids
        return f"{self.verb} {count(len(ids), 'campaign')}"

    def load(self, changes: Sequence[Change]) -> Mapping[str, Subject]:
        balances = base.balances_by_target(changes)
        ids = {each for change in changes for each in change.params["campaign_ids"]}
        campaigns = Campaign.objects.in_bulk(ids)
        mapped, funded_by = defaultdict(set), defaultdict(set)
        links = models.Mapping.objects.values_list("balance_id", "campaign_id")
        for balance_id, campaign_id in links.filter(balance__in=balances.values()):
            mapped[balance_id].add(campaign_id)
        funded = links.filter(balance__standing=Standing.ACTIVE, balance__gone_at=None)
        for balance_id, campaign_id in funded.filter(campaign_id__in=ids):
            funded_by[campaign_id].add(balance_id)
        limits = {}
        for change in changes:
            if balance := balances.get(change.target):
                balance.account = change.account
                if balance.spans_accounts and change.requested_by_id not in limits:
                    limits[change.requested_by_id] = limit_of(change.requested_by)
        return {
            target: Subject(balance, mapped[balance.pk], campaigns, funded_by, limits)
            for target, balance in balances.items()
        }

    def versions(self, changes: Sequence[Change]) -> Mapping[str, object]:
        accounts = {change.account_id: change.account for change in changes}
        ids = {each for change in changes for each in change.params["campaign_ids"]}
        balances = super().versions(changes)
        campaigns = mirrored.versions(Campaign.objects.filter(pk__in=ids))
        # Mappings that are taken from the campaign list leave a balance's revision as it is.
        links = models.Mapping.objects.filter(balance__account__in=accounts).order_by()
        mapped = dict(links.values_list("balance__account").annotate(Count("pk")))
        return {
            # A retailer's budgets take the campaigns of other accounts.
            key: (
                balances.get(key),
                mapped.get(key),
                campaigns if a.is_supply else campaigns.get(key),
            )
            for key, a in accounts.items()
        }

    def plan(self, change: Change, subject: Subject) -> Plan:
        if subject.balance.gone_at:
            raise PortalError(subject.balance.why_read_only)
        asked = dict.fromkeys(self.params(change).campaign_ids)
        if subject.balance.spans_accounts:
            _check_limit(subject, asked, subject.limits.get(change.requested_by_id))
        ids = tuple(each for each in asked if (each in subject.mapped) != self.maps)
        if not ids:
            state = "already on" if self.maps else "not on"
            raise PortalError(f"The campaigns are {state} this balance.", field="campaigns")
        cautions = self.check(subject, ids)
        before = len(subject.mapped)
        subject.mapped.symmetric_difference_update(ids)
        names = [str(subject.campaigns.get(each, each)) for each in ids]
        return Plan(
            subject.balance.name,
            {"count": str(before)},
            {
                "count": str(len(subject.mapped)),
                "campaigns": "; ".join(names),
                "campaign_ids": " ".join(ids),
            },
            cautions=cautions,
            payload=ids,
            opens_spend=self.maps and not subject.balance.capped,
        )

    def check(self, subject: Subject, ids: Sequence[str]) -> list[Caution]:
        raise NotImplementedError

    def look(self, criteo: Criteo, changes: Sequence[Change]) -> None:
        super().look(criteo, changes)
        reading.read_mapping(criteo, changes[0])

    def write(self, criteo: Criteo, changes: Sequence[Change], payload: Any) -> Sequence[Outcome]:
        (change,) = changes
        keep = reading.mapping_keeper(change.subject_id, change)
        call = criteo.append_campaigns if self.maps else criteo.delete_campaigns
        mapped = call(change.subject_id, payload)
        if self._finding(payload, mapped).verdict is not Verdict.APPLIED:
            return [Outcome(State.UNCONFIRMED, "Criteo's reply does not show the change.")]

        def store() -> None:
            keep(mapped)

        return [Outcome(store=store)]

    def examine(self, criteo: Criteo, change: Change) -> Finding:
        mapped = reading.read_mapping(criteo, change)
        # Applied or not, some would be left.
        if not mapped and (left := min(int(change.before["count"]), int(change.after["count"]))):
            others = count(left, "other campaign")
            return Finding(
                Verdict.MIXED, [f"Criteo lists none on the balance, which had {others}."]
            )
        return self._finding(change.after["campaign_ids"].split(), mapped)

    def _finding(self, ids: Sequence[str], mapped: Sequence[str]) -> Finding:
        on = len(set(ids) & set(mapped))
        done = on if self.maps else len(ids) - on
        verdict = (
            Verdict.APPLIED if done == len(ids) else Verdict.MIXED if done else Verdict.NO_TRACE
        )
        return Finding(
            verdict, [f"Criteo has {on} of the {count(len(ids), 'campaign')} on the balance."]
        )


class Map(MappingKind):
    name = "map_campaigns"
    label = "Map campaigns"
    shown = {"campaigns": Shown("To map"), "count": Shown("Campaigns on the balance")}
    can_open_spend = True
    verb = "Map"
    maps = True

    def check(self, subject: Subject, ids: Sequence[str]) -> list[Caution]:
        spans = subject.balance.spans_accounts
        if spans and len({subject.campaigns[each].account_id for each in ids}) > 1:
            message = "A retailer budget serves one advertiser. Choose only its campaigns."
            raise PortalError(message, field="campaigns")
        for each in ids:
            campaign = subject.campaigns.get(each)
            if campaign is None or not (spans or campaign.account_id == subject.balance.account_id):
                raise PortalError(f"This account has no campaign {each}.", field="campaigns")
            if misfit := campaign.misfit(subject.balance):
                raise PortalError(f"“{campaign}” does not fit. {misfit}", field="campaigns")
        if not subject.balance.capped:
            return [
                Caution(
                    f"{subject.balance} is uncapped, so no deposit limits what is mapped to it."
                )
            ]
        return []


class Unmap(MappingKind):
    name = "unmap_campaigns"
    label = "Unmap campaigns"
    shown = {"campaigns": Shown("To unmap"), "count": Shown("Campaigns on the balance")}
    verb = "Unmap"
    maps = False

    def check(self, subject: Subject, ids: Sequence[str]) -> list[Caution]:
        cautions = []
        for each in ids:
            campaign, funded_by = subject.campaigns.get(each), subject.funded_by[each]
            funded_by.discard(subject.balance.pk)
            if campaign and campaign.is_live and not funded_by:
                cautions.append(Caution(f"“{campaign}” is live and would have no funded balance."))
        return cautions


def _check_limit(subject: Subject, ids: Iterable[str], limit: frozenset[str] | None) -> None:
    """The right to the retailer's account is no right to an advertiser's campaigns."""
    for each in ids:
        campaign = subject.campaigns.get(each)
        if campaign is None or (limit is not None and campaign.account_id not in limit):
            raise PortalError(f"This retailer has no campaign {each}.", field="campaigns")


MAP, UNMAP = register(Map()), register(Unmap())
