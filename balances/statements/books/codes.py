"""Which ledger account a posting goes to."""

from collections.abc import Iterable
from typing import Protocol

from balances.statements.models import Closing, Coding, LedgerAccount, TieOut
from finance_portal.core.db import writing


class Billed(Protocol):
    @property
    def billed_by(self) -> str: ...

    @property
    def currency(self) -> str: ...


class Chart:
    """The ledger accounts that admins have set."""

    def __init__(self) -> None:
        self._accounts = {
            (each.purpose, each.billed_by, each.currency): each
            for each in LedgerAccount.objects.all()
        }

    def find(self, purpose: str, line: Billed) -> LedgerAccount | None:
        keys = [
            (purpose, who, what) for who in (line.billed_by, "") for what in (line.currency, "")
        ]
        return next((self._accounts[key] for key in keys if key in self._accounts), None)

    def code(self, coding: Coding) -> Coding:
        if found := self.find(coding.purpose, coding):
            coding.code, coding.name = found.code, found.name
        return coding

    def codings(self, tie_outs: Iterable[TieOut], closing: Closing | None = None) -> list[Coding]:
        """Those that a month's new postings need."""
        return [
            self.code(
                Coding(
                    closing_id=closing.pk if closing else None,
                    purpose=purpose,
                    billed_by=billed_by,
                    currency=each.currency,
                )
            )
            for each in tie_outs
            for purpose, billed_by in each.accounts_needed
        ]


def fill_missing() -> None:
    """Give closed postings that have no code the one that is set now, for good."""

    def fillable() -> list[Coding]:
        chart = Chart()
        return [each for each in Coding.objects.filter(code="") if chart.code(each).code]

    if fillable():
        with writing():
            Coding.objects.bulk_update(fillable(), ["code", "name"])
