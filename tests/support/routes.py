"""Every route of the portal, and records to fill their arguments."""

import re
from decimal import Decimal

from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from balances.alerts import watching
from balances.billing.models import Report
from balances.billing.reports.calendar import last_ended
from finance_portal.changes.models import ApprovalRule
from finance_portal.controls import amending
from finance_portal.controls.edits.rules import RemoveRule
from finance_portal.exports import downloads
from finance_portal.exports.exports import table_file
from finance_portal.sync.services import request_refresh
from finance_portal.uploads import services as uploads
from finance_portal.users.models import User
from finance_portal.webhooks import outbox
from finance_portal.webhooks.models import Endpoint
from tests.billing.formulas import confirm
from tests.billing.releasing import release
from tests.billing.support import row, store_report

from .actions import funds, make, refresh, submit
from .api import caller

# Sign-in and the API have walks of their own, and the admin is walked by model.
WALKED_ELSEWHERE = ("auth/", "api/v1/", "admin/")


def routes(patterns=None, prefix="", namespace=""):
    """Each route's name, with the names of its arguments."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else namespace
            yield from routes(pattern.url_patterns, route, inner)
        elif not route.startswith(WALKED_ELSEWHERE):
            yield f"{namespace}{pattern.name}", re.findall(r"<(?:\w+:)?(\w+)>", route)


def set_scene(shop, world, user):
    """Gives Alder Foods a bit of everything, and returns route arguments that lead to it."""
    # It has no address, so nothing can be posted.
    endpoint = Endpoint.objects.create(name="Ledger", types=list(outbox.kinds), set_by=user)
    world.change_funds(shop.balance.id, Decimal(7))
    make(user, funds(shop.second, 3))
    refresh()
    watching.watch()
    ApprovalRule.objects.create()
    batch = submit(user, funds(shop.balance, 5), funds(shop.second, 5))
    cells = f"Balance ID,Amount\n{shop.balance.id},9\n{shop.second.id},x"
    upload = uploads.preview(actor=user, kind="funds", name="Spring.csv", content=cells.encode())
    uploads.store(upload=upload)
    on_fees = ApprovalRule.objects.create(kind="fees", account_id=shop.account.id)
    admin = User.objects.create(username="ada", role="admin")
    # Without a second person, any approver could decline her request, whatever their limit.
    User.objects.create(username="bea", role="approver")
    return {
        "account_id": shop.account.id,
        "amendment_id": amending.propose(actor=admin, edit=RemoveRule(pk=on_fees.pk)).pk,
        "balance_id": shop.balance.id,
        "batch_id": batch.pk,
        "download_id": downloads.ask(user=user, maker=table_file, params={}, title="Spring").pk,
        "delivery_id": endpoint.deliveries.earliest("pk").pk,
        "endpoint_id": endpoint.pk,
        "kind": "funds",
        "month": f"{timezone.localdate():%Y-%m}",
        "name": "balances",
        "number": _bill(shop, admin).number,
        "reference": batch.changes.earliest("pk").reference,
        "run_id": request_refresh(actor=user).pk,
        "token_id": caller(user).token.pk,
        "upload_id": upload.pk,
        "version_id": Report.objects.latest("pk").pk,
    }


def _bill(shop, admin):
    """Last month is released, and this one has a report."""
    for month in (last_ended(), timezone.localdate().replace(day=1)):
        store_report(month, row(shop.balance, "12", further={"Fee": "1"}, campaign_name="Oat bars"))
    confirm(admin, "Fee")
    return release(admin, last_ended())


def urls_for(scene):
    return {
        name: reverse(name, kwargs={a: scene[a] for a in arguments}) for name, arguments in routes()
    }
