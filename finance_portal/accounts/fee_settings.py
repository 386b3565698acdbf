"""The fees that accounts were set to in a past month, for apps that may not import `fees`."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple


class Setting(NamedTuple):
    """None where the account does not have that type of fee."""

    demand_managed_rate: Decimal | None
    managed_service_rate: Decimal | None
    onsite_display_enabled: bool | None
    onsite_sponsored_products_enabled: bool | None


# Each account's start and end, by its ID.
Spans = Mapping[str, tuple[datetime, datetime]]
Source = Callable[[Spans], Mapping[str, Sequence[Setting]]]

_sources: list[Source] = []


def provide(source: Source) -> None:
    _sources.append(source)


def during(spans: Spans) -> dict[str, Sequence[Setting]]:
    """Each setting that held, in order. An account whose fees are not known is left out."""
    return {key: settings for source in _sources for key, settings in source(spans).items()}
