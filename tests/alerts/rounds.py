from balances.alerts import watching
from balances.alerts.models import Alert
from finance_portal.mail.models import Mail
from tests.support.actions import refresh


def watch():
    """One round of the worker. Returns the condition and subject of each alert not cleared."""
    watching.watch()
    return sorted(Alert.objects.filter(cleared_at=None).values_list("condition", "subject"))


def look():
    refresh()
    return watch()


def mail_to(user):
    return list(Mail.objects.filter(to=user.email).order_by("pk"))
