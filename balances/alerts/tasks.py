from finance_portal.celery import app
from finance_portal.core.background import every
from finance_portal.webhooks.tasks import deliver

from . import mailing, watching


@every(30, name="alerts.watch")
def watch() -> None:
    watching.watch()
    mailing.send_digests()


# Release 1.0's name for it. It runs in the place of `deliver`, and so needs no thread of its own.
@app.task(name="alerts.post", at_once=0)
def post() -> None:
    deliver()
