from django.urls import path

from balances.statements.urls import MonthConverter  # noqa: F401  It registers <month:>.

from .views import months, releases

MONTH = "billing/<month:month>/"
RELEASE = "billing/releases/<slug:number>/"

app_name = "billing"
urlpatterns = [
    path("billing/", months.month_list, name="months"),
    path(MONTH, months.month, name="month"),
    path(f"{MONTH}worked-out/", months.worked_out, name="worked_out"),
    path(f"{MONTH}accounts/<slug:account_id>/", months.account, name="account"),
    path(f"{MONTH}release/", releases.review, name="review"),
    path(f"{MONTH}by-hand/", releases.review, {"by_hand": True}, name="by_hand"),
    path(RELEASE, releases.release, name="release"),
    path(f"{RELEASE}withdraw/", releases.withdraw, name="withdraw"),
]
