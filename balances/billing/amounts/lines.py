"""What a month's report comes to for each balance. Every page, file and release takes it here."""

import hashlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import Any

from django.db.models import Max
from django.utils import timezone

from balances.models import Balance, HistoryEntry
from balances.statements import descriptions, months
from balances.statements import selectors as statements
from balances.statements.descriptions import Describer, Description
from balances.statements.lines import BALANCES_AT_ONCE, in_batches
from balances.statements.models import Closing, Relabelling, Terms, TermsRule
from balances.statements.terms import Agreed
from finance_portal.accounts.models import Account
from finance_portal.core.people import Person

from ..models import KeptFormula
from ..reports import selectors
from . import billers, campaigns, formulas
from .amount import Amount, Part
from .campaigns import Campaign
from .figures import NOTHING, Figures

ACCOUNTS_AT_ONCE = 100
_KEY = ("account_id", "balance_id", "currency")
_READ = (
    *(*_KEY, "pk", "unbillable", "budget_model", "category", "payment_option"),
    *("account_name", "balance_name", "po_number", "working_media", "credit", "value_add"),
    "further",
)


class Billing:
    """One month. `formula` is None until one is confirmed."""

    def __init__(self, month: date) -> None:
        self.month = month
        self.formula, self.recipe = formulas.for_month(month) or (None, None)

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
        telling = HistoryEntry.objects.filter(type__in=descriptions.TELLING, at__lte=until)
        known = Balance.objects.filter(pk__in=selectors.totals(self.month).values("balance_id"))
        inputs = (
            list(selectors.standing(self.month).values_list("pk", "stood_at")),
            self.recipe,
            self._kept and self._kept.at,
            list(TermsRule.objects.order_by("pk").values_list()),
            list(Closing.objects.in_force().filter(month__gte=self.month).values_list("pk")[:1]),
            [sorted(each.rules, key=str) for each in self._restating],
            Relabelling.objects.filter(until__lte=until).aggregate(Max("pk")),
            telling.order_by("-pk").values_list("pk").first(),
            known.count(),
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
            rows = totals.filter(account_id__in=ids).values_list(*_READ, named=True)
            ordered = sorted(rows, key=attrgetter(*_KEY, "pk"))
            groups = [list(group) for _, group in groupby(ordered, attrgetter(*_KEY))]
            names = dict(Account.objects.filter(pk__in=ids).values_list("pk", "name"))
            for batch in in_batches(groups, BALANCES_AT_ONCE):
                known = self._described({group[0].balance_id for group in batch})
                for group in batch:
                    yield self._amount(group, known.get(group[0].balance_id), names)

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

    def _described(self, ids: Collection[str]) -> dict[str, Description]:
        found = self._describer.describe(ids)
        lacking = [key for key, each in found.items() if not each.po_number]
        until = self._kept.at if self._kept else None
        for key, number in descriptions.next_po_numbers(lacking, self.month, until).items():
            found[key] = found[key]._replace(po_number=number)
        return found

    def _amount(
        self, totals: Sequence[Any], known: Description | None, names: Mapping[str, str]
    ) -> Amount:
        first, agreed = totals[0], self._describer.agreed
        biller = billers.decide(totals, known.billed_by if known else "", agreed)
        label = known.billed_by if known else biller.name
        terms = known.terms if known else agreed.of(label, first.account_id).terms
        for later in self._restating:
            if (treatment := later.of(label, first.account_id)).restates:
                terms = treatment.terms
        exact, parts = dict.fromkeys(Part, NOTHING), {}
        for total in totals:
            ours = biller.is_us and billers.said(total) != billers.CRITEO
            part = (
                Part.UNBILLABLE if total.unbillable else Part.BILLABLE if ours else Part.BY_CRITEO
            )
            figures = Figures(total.working_media, total.credit, total.value_add, total.further)
            exact[part], parts[total.pk] = exact[part].plus(figures), part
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
