"""Switches for what Criteo's documents leave open or disagree about."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, NonNegativeInt, PositiveFloat, PositiveInt

Spelling = Literal["openapi", "pages", "legacy"]


# Slots make a misspelt option an error rather than a test that silently checks nothing.
@dataclass(slots=True, kw_only=True)
class Options:
    spelling: Spelling = "openapi"
    drawable_ids: Literal["all", "not_ended", "absent"] = "all"
    deprecated: bool = False
    sunset_days: PositiveInt = 90
    deprecated_field: bool = False

    only_accounts_application_lists: bool = False
    https_redirects_only: bool = False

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
    balances_by_index: bool = False
    # The operations whose lists announce one record more than they hold.
    overcounted: set[str] = field(default_factory=set)

    budgets_listed_under: Literal["both", "supply", "demand"] = "both"
    ends_with_left: Decimal = Decimal(0)
    unknown_balance_status: Literal[403, 404] = 403

    history_lag: NonNegativeFloat = 0.0
    history_memos: bool = True
    history_newest_first: bool = False
    removal_sign_negative: bool = True
    value_add_in_spent: bool = False
    credit_in_spent: bool = False
    fees_in_spent: bool = False
    fees_ignore_switches: bool = False

    report_headers: Literal["pascal", "camel", "snake", "words"] = "pascal"
    report_encoding: Literal["utf-8", "utf-8-sig", "utf-16", "cp1252"] = "utf-8"
    report_decimals: Annotated[int, Field(ge=0, le=12)] = 2
    report_reordered: bool = False
    report_budget_model: bool = True
    report_json_wrapped: bool = False
    report_media_is_gross: bool = False
    report_row_per_balance: bool = True
    report_zone: Literal["account", "utc"] = "account"
    report_months_back: NonNegativeInt | None = None
    report_lag_hours: NonNegativeFloat = 0
    report_cache_seconds: NonNegativeFloat = 0
    report_polls: NonNegativeInt = 0
    report_outcome: Literal["success", "failed", "expired"] = "success"
    report_calls_per_minute: NonNegativeInt = 40

    forbidden_accounts: set[str] = field(default_factory=set)
    fee_failures: set[str] = field(default_factory=set)
    read_only_accounts: set[str] = field(default_factory=set)
    fees_enabled: bool = True

    def make_awkward(self) -> None:
        """Everything at once that Criteo may do to a retailer whose setup is in order."""
        self.spelling, self.meta_key, self.drawable_ids = "pages", "meta", "not_ended"
        self.deprecated_field = True
        self.only_accounts_application_lists = self.https_redirects_only = True
        self.limit_headers_always, self.rotate_refresh_tokens = False, True
        self.max_page_size, self.balances_by_index, self.overcounted = 25, True, {"history"}
        self.budgets_listed_under, self.ends_with_left = "supply", Decimal("0.03")
        self.history_memos = self.removal_sign_negative = False
        self.history_newest_first = True
        self.report_headers, self.report_encoding, self.report_decimals = "snake", "utf-16", 9
        self.report_reordered = self.report_json_wrapped = self.report_media_is_gross = True
        self.report_budget_model, self.report_months_back, self.report_polls = False, 6, 2
