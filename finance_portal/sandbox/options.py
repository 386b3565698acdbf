"""Switches for what Criteo's documents leave open or disagree about."""

from dataclasses import dataclass, field
from typing import Literal

from pydantic import NonNegativeFloat, NonNegativeInt, PositiveFloat, PositiveInt

Spelling = Literal["openapi", "pages", "legacy"]


# Slots make a misspelt option an error rather than a test that silently checks nothing.
@dataclass(slots=True, kw_only=True)
class Options:
    spelling: Spelling = "openapi"
    drawable_ids: Literal["all", "not_ended", "absent"] = "all"
    deprecated: bool = False

    calls_per_minute: NonNegativeInt | None = 250
    window_seconds: PositiveFloat = 60
    limit_headers_always: bool = True
    token_seconds: NonNegativeInt = 900
    rotate_refresh_tokens: bool = False

    latency: NonNegativeFloat = 0.0
    hang_seconds: NonNegativeFloat = 60
    late_seconds: NonNegativeFloat | None = None

    max_page_size: PositiveInt | None = None
    null_totals: bool = False
    meta_key: str = "metadata"
    repeat_pages: bool = False

    history_lag: NonNegativeFloat = 0.0
    history_memos: bool = True
    history_newest_first: bool = False
    removal_sign_negative: bool = True

    forbidden_accounts: set[str] = field(default_factory=set)
    fee_failures: set[str] = field(default_factory=set)
