from finance_portal.core.background import every
from finance_portal.webhooks.tasks import deliver

from . import mailing, watching

# Its name in release 1.0.
post = deliver


@every(30, name="alerts.watch")
def watch() -> None:
    watching.watch()
    mailing.send_digests()
