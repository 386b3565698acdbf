from datetime import date

from django.urls import path, register_converter

from . import months
from .views import actions, corrections, month_end, pages


class MonthConverter:
    regex = months.PATTERN

    def to_python(self, value: str) -> date:
        return months.parse(value)

    def to_url(self, value: date | str) -> str:
        return str(value)[: len("YYYY-MM")]


register_converter(MonthConverter, "month")

MONTH = "statements/<month:month>/"
BALANCE = f"{MONTH}balances/<slug:balance_id>/"

app_name = "statements"
urlpatterns = [
    path("statements/", pages.month_list, name="months"),
    path("statements/<month:month>/", pages.summary, name="summary"),
    path("statements/<month:month>/added-up/", pages.added_up, name="added_up"),
    path("statements/<month:month>/close/", actions.close, name="close"),
    path("statements/<month:month>/reopen/", actions.reopen, name="reopen"),
    path(
        "statements/<month:month>/accounts/<slug:account_id>/",
        pages.account_statement,
        name="account",
    ),
    path("statements/<month:month>/month-end/", month_end.steps, name="month_end"),
    path("statements/<month:month>/progress/", month_end.progress, name="progress"),
    path("statements/<month:month>/read/", month_end.read_missing, name="read_missing"),
    path(BALANCE, pages.entries, name="entries"),
    path(f"{BALANCE}cut-off/", corrections.cutoff, name="cutoff"),
    path(f"{BALANCE}leftover/", corrections.leftover, name="leftover"),
    path(f"{BALANCE}leftover/withdraw/", corrections.withdraw, name="withdraw"),
]
