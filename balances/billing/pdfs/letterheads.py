from finance_portal.accounts.models import Account

from ..models import Letterhead


def current() -> Letterhead:
    """Until an admin has set one, the supply account's name does, if there is just one."""
    if stored := Letterhead.objects.first():
        return stored
    names = Account.objects.filter(type="supply", gone_at=None).values_list("name", flat=True)[:2]
    return Letterhead(name=names[0] if len(names) == 1 else "")
