"""An alert as other systems get it, in exports and in events."""

from finance_portal.sheets.writing import Column, Row, Type

from .models import Alert

COLUMNS = [
    Column("alert", "Alert"),
    Column("status", "Status"),
    Column("subject", "About"),
    Column("account_id", "Account ID", Type.ID),
    Column("account_name", "Account"),
    Column("detail", "Detail"),
    Column("raised_at", "Raised", Type.DATETIME),
    Column("cleared_at", "Cleared", Type.DATETIME),
    Column("snoozed_until", "Snoozed until", Type.DATETIME),
    Column("snoozed_by", "Snoozed by"),
]


def alert_row(alert: Alert) -> Row:
    return {
        "alert": alert.get_condition_display(),
        "account_name": alert.account.name if alert.account else None,
        "snoozed_by": alert.snoozed_by.username if alert.snoozed_by else None,
    }
