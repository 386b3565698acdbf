from django.urls import path

from balances.statements.urls import MonthConverter  # noqa: F401  It registers <month:>.

from .views import amounts, mailing, months, pdfs, releases, reports

MONTH = "billing/<month:month>/"
REPORT = f"{MONTH}report/"
VERSION = f"{REPORT}<int:version_id>/"
RELEASE = "billing/releases/<slug:number>/"
STATEMENTS = f"{MONTH}statements/"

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
    path(STATEMENTS, pdfs.statement_list, name="statements"),
    path(f"{STATEMENTS}zip/", pdfs.archive, name="statements_zip"),
    path(f"{STATEMENTS}progress/", pdfs.progress, name="statements_progress"),
    path(f"{STATEMENTS}prepare/", mailing.prepare, name="prepare_statements"),
    path(f"{STATEMENTS}send/", mailing.send, name="send_statements"),
    path(f"{STATEMENTS}correct/", mailing.send, {"corrected": True}, name="correct_statements"),
    path(f"{STATEMENTS}mails/", mailing.settle, name="settle_mails"),
    path(f"{STATEMENTS}<slug:account_id>/pdf/", pdfs.pdf, name="pdf"),
    path(f"{STATEMENTS}<slug:account_id>/contacts/", mailing.edit_contacts, name="month_contacts"),
    path("accounts/<slug:account_id>/billing-contacts/", mailing.edit_contacts, name="contacts"),
    path("billing/contacts/", mailing.upload_contacts, name="upload_contacts"),
]
