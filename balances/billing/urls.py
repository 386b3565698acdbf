from django.urls import path

from balances.statements.urls import MonthConverter  # noqa: F401  It registers <month:>.

from .views import amounts, months, releases, reports

MONTH = "billing/<month:month>/"
REPORT = f"{MONTH}report/"
VERSION = f"{REPORT}<int:version_id>/"
RELEASE = "billing/releases/<slug:number>/"

app_name = "billing"
urlpatterns = [
    path("billing/", months.month_list, name="months"),
    path(MONTH, months.month, name="month"),
    path(f"{MONTH}worked-out/", months.worked_out, name="worked_out"),
    path(f"{MONTH}accounts/<slug:account_id>/", months.account, name="account"),
    path(REPORT, reports.report, name="report"),
    path(f"{REPORT}fetch/", reports.fetch, name="fetch_report"),
    path(f"{REPORT}upload/", reports.upload, name="upload_report"),
    path(f"{REPORT}progress/", reports.progress, name="report_progress"),
    path(VERSION, reports.version, name="version"),
    path(f"{VERSION}file/", reports.file, name="report_file"),
    path(f"{VERSION}use/", reports.decide, {"use": True}, name="use_version"),
    path(f"{VERSION}set-aside/", reports.decide, {"use": False}, name="set_version_aside"),
    path("billing/formula/", amounts.formula, name="formula"),
    path(f"{MONTH}tie-out/", amounts.tie_out, name="tie_out"),
    path(f"{MONTH}tie-out/<slug:balance_id>/accept/", amounts.accept, name="accept"),
    path(f"{MONTH}tied-out/", amounts.tied_out, name="tied_out"),
    path(f"{MONTH}fees/", amounts.fees, name="fees"),
    path(f"{MONTH}release/", releases.review, name="review"),
    path(f"{MONTH}by-hand/", releases.review, {"by_hand": True}, name="by_hand"),
    path(RELEASE, releases.release, name="release"),
    path(f"{RELEASE}withdraw/", releases.withdraw, name="withdraw"),
]
