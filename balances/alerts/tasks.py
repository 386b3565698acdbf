from finance_portal.core.background import every

from . import mailing, watching, webhook


@every(30, name="alerts.watch")
def watch() -> None:
    watching.watch()
    mailing.send_digests()


@every(30, name="alerts.post")
def post() -> None:
    webhook.deliver_due()
