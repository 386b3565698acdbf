"""Where a month's report has got to, and what a person can do about it."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from django.utils import timezone

from finance_portal.core.text import grouped

from ..models import Fetch, Report
from . import calendar, coverage, fetching, selectors

State = Report.State

_SAID_NO = (Fetch.State.DENIED, Fetch.State.REFUSED)
NO_PERMISSION = (
    "Criteo denied access to the report. The application needs the Billing Read permission and "
    "the consent of the retailer's own account, which an admin can check under Connection. "
    "Until then, upload the report as a file."
)


class Trouble(NamedTuple):
    fetch: Fetch
    advice: str


@dataclass(frozen=True)
class Status:
    month: date
    versions: list[Report]  # Newest first.
    fetches: list[Fetch]  # The last of each supply account.
    # The supply accounts that have no version in use, while others do.
    lacking: list[str]

    @property
    def in_use(self) -> list[Report]:
        return [each for each in self.versions if each.state == State.CURRENT]

    @property
    def held(self) -> Report | None:
        return next((each for each in self.versions if each.state == State.HELD), None)

    @property
    def activity(self) -> str:
        """What is going on that will end by itself, if anything."""
        for each in self.versions:
            if each.is_pending:
                rows = f": {grouped(each.row_count)} rows so far" if each.row_count else ""
                return f"The file is being read{rows}…"
        waiting = any(each.state == Fetch.State.OPEN and not each.problem for each in self.fetches)
        return "Criteo is preparing the report…" if waiting else ""

    @property
    def troubles(self) -> list[Trouble]:
        """The fetches that failed, unless a file has come into use since."""
        since = max((each.seen_again_at or each.at for each in self.in_use), default=None)
        return [
            Trouble(each, _advice(each))
            for each in self.fetches
            if each.problem and (not since or each.at > since or each.supply.name in self.lacking)
        ]

    @property
    def may_still_move(self) -> bool:
        final_at = calendar.final_at(self.month)
        return any((each.seen_again_at or each.at) < final_at for each in self.in_use)

    @property
    def has_ended(self) -> bool:
        return timezone.now() >= calendar.end_of(self.month)

    @cached_property
    def why_no_fetch(self) -> str:
        return fetching.why_not()

    @property
    def next_step(self) -> str:
        if self.in_use or self.held or self.activity or not self.has_ended:
            return ""
        refused = any(each.state in _SAID_NO for each in self.fetches)
        return "upload" if refused or self.why_no_fetch else "fetch"

    @property
    def label(self) -> str:
        if self.held:
            return "Needs a decision"
        if self.in_use:
            return "Incomplete" if self.lacking else "In use"
        if self.activity:
            return "On its way"
        return "Missing" if self.has_ended else "Not yet due"

    @property
    def tone(self) -> str:
        return {"In use": "active", "On its way": "", "Not yet due": ""}.get(self.label, "warning")


def status_of(month: date) -> Status:
    versions = list(selectors.versions(month))
    fetches = Fetch.objects.filter(month=month, supply__gone_at=None).select_related("supply")
    last = {each.supply_id: each for each in fetches.order_by("pk")}
    covered = {each.supply_id for each in versions if each.state == State.CURRENT}
    # A file of several supply accounts, or of none that can be told, may cover any of them.
    lacking = coverage.supplies().exclude(pk__in=covered) if covered and None not in covered else []
    return Status(month, versions, list(last.values()), [each.name for each in lacking])


def _advice(fetch: Fetch) -> str:
    match fetch.state:
        case Fetch.State.DENIED:
            return NO_PERMISSION
        case Fetch.State.OPEN:
            return f"{fetch.problem} The portal will try again shortly."
        case Fetch.State.REFUSED:
            return f"{fetch.problem} If you have the report as a file, upload it."
    return f"{fetch.problem} Fetch it again, or upload the report as a file."
