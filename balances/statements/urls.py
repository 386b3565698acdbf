from datetime import date

from django.urls import path, register_converter

from . import months
from .views import actions, pages


class MonthConverter:
    regex = months.PATTERN

    def to_python(self, value: str) -> date:
        return months.parse(value)

    def to_url(self, value: date | str) -> str:
        return str(value)[: len("YYYY-MM")]


register_converter(MonthConverter, "month")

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
    path("statements/<month:month>/balances/<slug:balance_id>/", pages.entries, name="entries"),
]
