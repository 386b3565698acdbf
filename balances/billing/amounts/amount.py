from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cached_property

from .figures import Figures, added, cents
from .recipe import Recipe


class Part(StrEnum):
    """Each row of the report is in one."""

    BILLABLE = "Billable"
    UNBILLABLE = "Unbillable"
    BY_CRITEO = "Billed by Criteo"


@dataclass
class Amount:
    """An advertiser's month on one balance.

    Each figure is rounded once, from `exact`, so `to_bill` can be a cent from the sum of its
    rounded terms. It and its parts are None while there is no recipe.
    """

    account_id: str
    account_name: str
    balance_id: str  # Empty where the report names none.
    name: str
    po_number: str
    currency: str
    billed_by: str
    remark: str  # Why who bills it is in doubt.
    terms: str
    prepaid: bool  # On prepaid terms, and with a deposit to draw on.
    known: bool  # To the portal.
    exact: Mapping[Part, Figures]
    parts: Mapping[int, Part]  # Of each `Total`, by its ID.
    fee_keys: Collection[str]
    recipe: Recipe | None

    def rounded(self, part: Part) -> Figures:
        return self.exact[part].rounded(self.currency, self.fee_keys)

    @cached_property
    def total(self) -> Figures:
        return added(self.exact.values()).rounded(self.currency, self.fee_keys)

    @cached_property
    def billable(self) -> Figures:
        return self.rounded(Part.BILLABLE)

    @cached_property
    def unbillable(self) -> Figures:
        return self.rounded(Part.UNBILLABLE)

    @cached_property
    def by_criteo(self) -> Figures:
        return self.rounded(Part.BY_CRITEO)

    @cached_property
    def to_bill(self) -> Decimal | None:
        """What the formula gives, whether or not it was paid in advance."""
        exact = self.exact[Part.BILLABLE]
        return cents(self.recipe.to_bill(exact), self.currency) if self.recipe else None

    @property
    def fees_billed(self) -> Decimal | None:
        """The part of `to_bill` that is fees."""
        exact = self.exact[Part.BILLABLE]
        return cents(self.recipe.billed_fees(exact), self.currency) if self.recipe else None

    @cached_property
    def to_invoice(self) -> Decimal | None:
        """The part of `to_bill` that no deposit has paid. If prepaid, the fees on top of spend."""
        if not (self.recipe and self.prepaid):
            return self.to_bill
        exact = self.exact[Part.BILLABLE]
        return cents(self.recipe.fees_on_top(exact, self.recipe), self.currency)

    @property
    def drawn_down(self) -> Decimal | None:
        """The rest of `to_bill`, which is not to be billed again."""
        if self.to_bill is None or self.to_invoice is None:
            return None
        return self.to_bill - self.to_invoice
