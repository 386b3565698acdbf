from datetime import date

from finance_portal.accounts.models import Account
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request

from . import services
from .models import Customer


@panel("month_end", "handover/step.html", order=10)
def last_step(request: Request, month: date) -> Context:
    journals = services.journals(month)
    return {"journals": journals, "due": [each for each in journals if not each.handovers.exists()]}


@panel("account", "handover/of_account.html", order=16)
def customer_number(request: Request, account: Account) -> Context:
    customer = Customer.objects.filter(account=account).first()
    return {"customer": customer} if customer or request.user.is_approver else None
