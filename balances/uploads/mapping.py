from django.db.models import QuerySet

from balances import selectors
from balances.filters import CampaignFilter
from balances.kinds.mapping import MAP, UNMAP, MappingKind, MappingParams
from balances.models import Campaign, Mapping
from finance_portal.accounts.access import visible
from finance_portal.changes.kind import Proposal
from finance_portal.exports.registry import Row
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.writing import Column
from finance_portal.uploads import clues, vocabulary
from finance_portal.uploads.cells import Cells
from finance_portal.uploads.directions import Direction, Meaning
from finance_portal.uploads.directory import Directory, Record
from finance_portal.uploads.prefill import Template
from finance_portal.uploads.registry import Wish, register
from finance_portal.users.models import User

from .base import BALANCE_COLUMNS, BalanceUpload

ACTIONS: dict[str, MappingKind] = {"map": MAP, "add": MAP, "unmap": UNMAP, "remove": UNMAP}
DIRECTION = Direction(
    "action",
    "Map the campaign",
    "Unmap the campaign",
    vocabulary.MAPS,
    vocabulary.UNMAPS,
    Meaning.ADD,
)
TO_FILL = [
    Column("balance_id", "Balance ID", Type.ID),
    Column("balance", "Balance"),
    Column("action", "Action"),
]
TEMPLATE_COLUMNS = [
    Column("id", "Campaign ID", Type.ID),
    Column("name", "Campaign"),
    Column("account_id", "Account ID", Type.ID),
    Column("account_name", "Account"),
    Column("mapped_to", "Mapped to now", Type.LIST),
    *TO_FILL,
]


def _listed(user: User | None) -> QuerySet[Campaign]:
    return selectors.campaigns(user).filter(gone_at=None)


def _template_row(campaign: Campaign) -> Row:
    return {
        "account_name": campaign.account.name,
        "mapped_to": [balance.name for balance in campaign.balances.all()],
    } | dict.fromkeys(each.key for each in TO_FILL)


@register
class MappingsUpload(BalanceUpload):
    name = "campaigns"
    label = "Campaign mappings"
    order = 30
    guide = (
        "Each row needs a Campaign ID or Campaign, and a Balance ID or an Account and a Balance "
        "name. Action is Map or Unmap; left empty, it is Map. Other mappings stay as they are."
    )
    columns = (
        *BALANCE_COLUMNS,
        Expected(
            "campaign_id",
            "Campaign ID",
            Type.ID,
            ("ID campagne", "ID de la campagne", "Kampagnen-ID"),
            subject=True,
        ),
        Expected(
            "campaign",
            "Campaign",
            aliases=(
                "Campaign name",
                "Campagne",
                "Nom de la campagne",
                "Kampagne",
                "Kampagnenname",
            ),
            subject=True,
        ),
        Expected(DIRECTION.key, "Action", aliases=("Map/Unmap", "Aktion")),
    )
    one_of = (("balance_id", "balance"), ("campaign_id", "campaign"))
    entered = tuple(column.key for column in TO_FILL)
    direction = DIRECTION
    clues = (clues.directions(DIRECTION), clues.later_dates(harmless=vocabulary.BALANCE_ENDS))
    listed_in = "campaigns"
    template = Template(
        "campaigns-template",
        "Campaign mappings",
        TEMPLATE_COLUMNS,
        _listed,
        CampaignFilter,
        _template_row,
        ["campaigns"],
    )

    def __init__(self, user: User) -> None:
        super().__init__(user)
        self.campaigns = Directory.of("campaign", Campaign.objects.all(), user)
        mappings = visible(Mapping.objects.all(), user, "balance__account_id")
        self.mapped = set(mappings.values_list("balance_id", "campaign_id"))
        self.rows: dict[tuple[str, str], int] = {}
        budgets = selectors.balances(user).filter(account__type="supply").exclude(retailer_id="")
        self._retailer_ids = dict(budgets.values_list("pk", "retailer_id"))
        self._of_retailer: dict[tuple[str, str], Directory] = {}

    def read(self, cells: Cells) -> Wish | None:
        balance = self.find_balance(cells)
        campaign = self._campaigns_for(balance).find(cells, balance.within) if balance else None
        kind = _action(cells)
        if cells.problems or balance is None or campaign is None:
            return None
        pair = (balance.id, campaign.id)
        if (first := self.rows.setdefault(pair, cells.number)) != cells.number:
            cells.refuse("campaign_id", f"Row {first} has the same campaign and balance.")
            return None
        account = self.accounts.by_id[balance.within]
        proposal = Proposal(kind, account, MappingParams(campaign_ids=[campaign.id]), balance.id)
        return Wish(proposal, None if (pair in self.mapped) == kind.maps else proposal)

    def _campaigns_for(self, balance: Record) -> Directory:
        """A budget under its retailer takes that retailer's campaigns, of whichever account."""
        if (retailer_id := self._retailer_ids.get(balance.id)) is None:
            return self.campaigns
        if (key := (retailer_id, balance.within)) not in self._of_retailer:
            ids = Campaign.objects.filter(retailer_id=retailer_id).values_list("pk", flat=True)
            seen = filter(None, map(self.campaigns.by_id.get, ids))
            records = (record._replace(within=balance.within) for record in seen)
            self._of_retailer[key] = Directory("campaign", records)
        return self._of_retailer[key]


def _action(cells: Cells) -> MappingKind:
    meaning = cells.meaning(DIRECTION.key)
    if meaning is None and (written := cells.text(DIRECTION.key)):
        cells.refuse(DIRECTION.key, f"{quote(written)} is not an action. Enter Map or Unmap.")
    return ACTIONS[meaning or Meaning.ADD]
