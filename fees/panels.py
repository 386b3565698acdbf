from django.conf import settings

from finance_portal.accounts import fee_settings
from finance_portal.accounts.models import Account
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

from . import history, values
from .models import AccountFees

add_link(Link("Fees", "fees:list", order=40, shown_to=lambda user: settings.CRITEO_FEES))
fee_settings.provide(history.settings_during)


@panel("account", "fees/of_account.html", order=20)
def fees_of_account(request: Request, account: Account) -> Context:
    if not settings.CRITEO_FEES:
        return None
    fees = AccountFees.objects.filter(account=account).first()
    shown = [(s.label, s.text(getattr(fees, name), "")) for name, s in values.SHOWN.items() if fees]
    return {"values": shown, "freshness": freshness(request.user, "fees")}
