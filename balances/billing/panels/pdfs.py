from collections.abc import Iterator
from datetime import date

from django.db.models import Count
from django.urls import reverse

from balances.statements import months
from finance_portal.accounts.models import Account
from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from ..models import Contacts
from ..pdfs import contacts, selectors
from ..runs import handing
from ..runs import selectors as runs


@panel("billing_month_steps", "billing/pdfs/step.html", order=60)
def statements_step(request: Request, month: date) -> Context:
    user = request.user
    editions = selectors.editions(month, user)
    mailed = editions.exclude(sent_at=None).values("account_id").distinct().count()
    addressed = editions.filter(account_id__in=Contacts.objects.values("pk"))
    unsent = mailed and addressed.filter(sent_at=None).count()
    released = runs.coverings().filter(month=month).exists()
    return {
        "released": released,
        "to_mail": released and (unsent or not mailed) and not selectors.why_not_prepare(month),
        "mailed": mailed,
        "handing_first": handing.not_handed_over().filter(month=month).exists(),
        "unsent": unsent,
        "outdated": mailed and not editions.filter(basis__in=["", selectors.basis(month)]).exists(),
        "troubled": mailed
        and selectors.troubled(user).filter(enclosure__edition__month=month).count(),
    }


@panel("billing_balance", "billing/pdfs/button.html", order=10)
def statement_button(request: Request, month: date, account: Account) -> Context:
    return {}


@panel("account", "billing/pdfs/of_account.html", order=17)
def billing_contacts(request: Request, account: Account) -> Context:
    addresses = contacts.of(account.pk)
    wanted = addresses or (request.user.is_approver and not account.is_supply)
    return {"addresses": addresses} if wanted else None


@attention(order=83)
def mails_in_trouble(user: User) -> Iterator[Item]:
    if user.is_approver:
        by_month = selectors.troubled(user).values_list("enclosure__edition__month")
        for month, mails in by_month.annotate(Count("pk")).order_by("enclosure__edition__month"):
            text = f"{count(mails, 'statement')} for {months.name(month)} may not have arrived"
            yield Item("warning", text, reverse("billing:statements", args=[month]))
