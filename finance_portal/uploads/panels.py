from collections.abc import Iterator

from finance_portal.changes.models import Batch
from finance_portal.core.paths import fixed_path
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import selectors
from .registry import kinds

add_link(Link("Uploads", "uploads:list", order=60, shown_to=lambda user: user.is_operator))


@attention(order=30)
def stopped_uploads(user: User) -> Iterator[Item]:
    for upload in selectors.stopped(user) if user.is_operator else ():
        yield Item("danger", f"Your upload “{upload}” was stopped", upload.get_absolute_url())


@panel("list_tools", "uploads/list_tools.html", order=10)
def template_of_list(request: Request, export_url: str, query: str) -> Context:
    for kind in kinds.values():
        if request.user.is_operator and export_url == fixed_path(
            "exports:download", kind.listed_in
        ):
            return {"kind": kind.name, "label": kind.label, "template": kind.template.name}
    return None


@panel("balance_list_actions", "uploads/button.html", order=10)
def upload_funds(request: Request) -> Context:
    return {"kind": "funds", "label": "Upload funds"}


@panel("fee_list_actions", "uploads/button.html", order=10)
def upload_fees(request: Request) -> Context:
    return {"kind": "fees", "label": "Upload fees"}


@panel("batch", "uploads/of_batch.html", order=20)
def upload_of_batch(request: Request, batch: Batch) -> Context:
    upload = selectors.uploads(request.user).filter(batch=batch).first()
    return {"upload": upload} if upload else None
