"""A letterhead, and billing contacts for all advertisers but one."""

from django.utils.text import slugify

from finance_portal.accounts.models import Account
from finance_portal.runtime.sample import step
from finance_portal.sandbox import World
from finance_portal.users.models import Role, User

from ..models import Letterhead
from ..pdfs import contacts, letterheads


@step(order=22)
def address_statements(world: World) -> None:
    Letterhead.objects.create(
        name=letterheads.current().name,
        details="Retail media finance\nbilling@retailer.example",
        reply_to="billing@retailer.example",
    )
    advertisers = list(Account.objects.exclude(type="supply").order_by("search_text"))
    contacts.set_contacts(
        actor=User.objects.filter(role=Role.APPROVER).earliest("pk"),
        addresses={
            account.pk: [
                f"{box}@{slugify(account.name)}.example"
                for box in ("payables", "media")[: 2 if number % 3 == 0 else 1]
            ]
            for number, account in enumerate(advertisers[:-1])
        },
    )
