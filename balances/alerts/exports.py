from finance_portal.exports.registry import Export, register

from . import selectors
from .filters import AlertFilter
from .records import COLUMNS as COLUMNS
from .records import alert_row

register(Export("alerts", "Alerts", COLUMNS, selectors.alerts, AlertFilter, alert_row))
