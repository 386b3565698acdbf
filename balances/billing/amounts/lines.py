"""What a month's report comes to for each balance. Every page, file and release takes it here."""

import hashlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from balances.models import Balance, HistoryEntry
from balances.models.history import DESCRIBING
from balances.statements import descriptions, months
from balances.statements import selectors as statements
from balances.statements.descriptions import Describer, Description
from balances.statements.lines import BALANCES_AT_ONCE, in_batches
from balances.statements.models import Closing, Relabelling, Terms, TermsRule
from balances.statements.terms import Agreed
from finance_portal.accounts.models import Account
from finance_portal.core.people import Person

from ..models import Formula, KeptFormula, Total
from ..models.report import MATCHED
from ..reports import selectors
from . import billers, campaigns, formulas
from .amount import Amount, Part
from .campaigns import Campaign
from .figures import NOTHING, Figures
from .recipe import Recipe

ACCOUNTS_AT_ONCE = 100
_KEY = ("account_id", "balance_id", "currency")
_READ = (
    *(*_KEY, "pk", "unbillable", "budget_model", "category", "payment_option"),
    *("account_name", "balance_name", "po_number", "working_media", "credit", "value_add"),
    "further",
)


class Billing:
    """One month. `formula` is None until one is confirmed."""

    formula: Formula | None
    recipe: Recipe | None

    def __init__(self, month: date) -> None:
        self.month, found = month, formulas.for_month(month)
        self.formula, self.recipe = found if found else (None, None)

    @cached_property
    def why_not(self) -> str:
        """Why nothing can be called billable. While there is a reason, `to_bill` is None."""
        if self.recipe is None:
            return formulas.UNCONFIRMED
        if asked := formulas.questions(self.month, self.recipe):
            return " ".join([*map(str, asked), "An admin must decide what is billed."])
        return ""

    @cached_property
    def fee_names(self) -> dict[str, str]:
        """The header of each fee, billed or not, by its key."""
        return {key: each.header for key, each in self.recipe.fees.items()} if self.recipe else {}

    @property
    def stamp(self) -> str:
        """Changes whenever the amounts could."""
        until = self._kept.at if self._kept else timezone.now()
        telling = HistoryEntry.objects.filter(DESCRIBING, at__lte=until)
        unmatched = selectors.rare_totals(self.month, ~MATCHED).values("balance_id")
        its_totals = selectors.totals(self.month).filter(balance_id=OuterRef("balance"))
        bearing = Q(until__lte=until) | Exists(its_totals.exclude(budget_model=billers.RETAILER))
        inputs = (
            list(selectors.standing(self.month).values_list("pk", "stood_at")),
            self.recipe,
            self._kept and self._kept.at,
            list(TermsRule.objects.order_by("pk").values_list()),
            list(Closing.objects.in_force().filter(month__gte=self.month).values_list("pk")[:1]),
            [sorted(each.rules, key=str) for each in self._restating],
            Relabelling.objects.filter(bearing).order_by("-pk").values_list("pk").first(),
            telling.order_by("-pk").values_list("pk").first(),
            Balance.objects.filter(pk__in=unmatched).count(),
        )
        return hashlib.sha256(repr(inputs).encode()).hexdigest()

    def amounts(
        self, user: Person | None = None, account_ids: Collection[str] | None = None
    ) -> Iterator[Amount]:
        """One for each advertiser's balance, by their IDs. No cursor stays open meanwhile."""
        totals = selectors.totals(self.month, user)
        if account_ids is None:
            account_ids = set(totals.values_list("account_id", flat=True).distinct())
        for ids in in_batches(sorted(account_ids), ACCOUNTS_AT_ONCE):
            yield from self._amounts(totals.filter(account_id__in=ids))

    def of_balances(self, ids: Collection[str]) -> Iterator[Amount]:
        """For some hundred at most, whoever may see them."""
        return self._amounts(selectors.totals(self.month).filter(balance_id__in=ids))

    def campaigns(self, amounts: Sequence[Amount]) -> list[tuple[Amount, list[Campaign]]]:
        """Each amount down to its line items, whose cents add up to it."""
        batches = in_batches(amounts, BALANCES_AT_ONCE)
        return [pair for batch in batches for pair in campaigns.of(batch)]

    @cached_property
    def _kept(self) -> KeptFormula | None:
        return KeptFormula.objects.filter(month=self.month).first()

    @cached_property
    def _describer(self) -> Describer:
        return Describer(self.month)

    @cached_property
    def _restating(self) -> list[Agreed]:
        """The terms of later months that correct earlier ones, as far as the books have come."""
        if not TermsRule.objects.filter(restates=True).exists():
            return []
        later = months.span(months.shift(self.month, 1), statements.next_to_close() or self.month)
        return [Agreed.in_month(month) for month in later]

    def _amounts(self, totals: QuerySet[Total]) -> Iterator[Amount]:
        rows = sorted(totals.values_list(*_READ, named=True), key=attrgetter(*_KEY, "pk"))
        groups = [list(group) for _, group in groupby(rows, attrgetter(*_KEY))]
        for batch in in_batches(groups, BALANCES_AT_ONCE):
            accounts = Account.objects.filter(pk__in={group[0].account_id for group in batch})
            names = dict(accounts.values_list("pk", "name"))
            known = self._described({group[0].balance_id for group in batch})
            says = {total.pk: billers.said(total) for group in batch for total in group}
            disputed = {
                total.balance_id: its.billed_by
                for group in batch
                for total in group
                if (its := known.get(total.balance_id))
                and says[total.pk] not in ("", its.billed_by)
            }
            # A report made after the biller changed may well name the new one.
            explained = descriptions.rebilled_since(disputed, self.month)
            for group in batch:
                key = group[0].balance_id
                said = ["" if key in explained else says[total.pk] for total in group]
                yield self._amount(group, said, known.get(key), names)

    def _described(self, ids: Collection[str]) -> dict[str, Description]:
        found = self._describer.describe(ids)
        lacking = [key for key, each in found.items() if not each.po_number]
        until = self._kept.at if self._kept else None
        for key, number in descriptions.next_po_numbers(lacking, self.month, until).items():
            found[key] = found[key]._replace(po_number=number)
        return found

    def _amount(
        self,
        totals: Sequence[Any],
        said: Sequence[str],
        known: Description | None,
        names: Mapping[str, str],
    ) -> Amount:
        first, agreed = totals[0], self._describer.agreed
        biller = billers.decide(
            set(said), known.billed_by if known else "", first.account_id, agreed
        )
        label = known.billed_by if known else biller.name
        terms = known.terms if known else agreed.of(label, first.account_id).terms
        for later in self._restating:
            if (treatment := later.of(label, first.account_id)).restates:
                terms = treatment.terms
        exact, parts = dict.fromkeys(Part, NOTHING), {}
        for total, who in zip(totals, said, strict=True):
            ours = biller.is_us and who != billers.CRITEO
            part = (
                Part.UNBILLABLE if total.unbillable else Part.BILLABLE if ours else Part.BY_CRITEO
            )
            exact[part], parts[total.pk] = exact[part].plus(Figures.of(total)), part
        has_funds = known.capped if known else bool(first.balance_id)
        return Amount(
            account_id=first.account_id,
            account_name=names.get(first.account_id) or first.account_name,
            balance_id=first.balance_id,
            name=known.name if known else first.balance_name,
            po_number=known.po_number if known else first.po_number,
            currency=first.currency,
            billed_by=biller.name,
            remark=biller.remark,
            terms=terms,
            prepaid=terms == Terms.PREPAID and has_funds,
            known=known is not None,
            exact=exact,
            parts=parts,
            fee_keys=self.fee_names.keys(),
            recipe=None if self.why_not else self.recipe,
        )
